import { Title } from '@mantine/core';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { keyOf } from '#shared/addons/package.ts';
import type { WithCommands } from '../commands.ts';
import type { StoreAddon } from './addon.ts';
import { AddonRow } from './addon-row.tsx';
import classes from './store.module.css';

interface Props extends WithCommands {
  addons: StoreAddon[];
  selectedId: string | null;
}

/** Tab stops at one row only, and the arrow keys move between rows. */
export function AddonList({ addons, selectedId, commands }: Props): ReactNode {
  const { t } = useTranslation('addons');
  const [focusedId, setFocusedId] = useState(selectedId);
  const tabStop = addons.find(({ id }) => id === focusedId) ?? addons[0];
  const groups = Map.groupBy(addons, ({ group }) => group);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the rows' buttons.
    <div className={classes.list} onKeyDown={moveFocus}>
      {[...groups].map(([group, members]) => (
        <section key={group} aria-label={t(`store.${group}`)}>
          <Title order={2} className={classes.group}>
            {t(`store.${group}`)} <span>{members.length}</span>
          </Title>
          <ul>
            {members.map((addon) => (
              <AddonRow
                key={addon.id}
                addon={addon}
                isSelected={keyOf(addon.id) === keyOf(selectedId ?? '')}
                isTabStop={addon === tabStop}
                onFocus={setFocusedId}
                commands={commands}
              />
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}

function moveFocus(event: KeyboardEvent): void {
  const rows = [...event.currentTarget.querySelectorAll('li')];
  const index = rows.findIndex((row) => row.contains(document.activeElement));
  const next = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: rows.length - 1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  rows[next]?.querySelector('button')?.focus();
}
