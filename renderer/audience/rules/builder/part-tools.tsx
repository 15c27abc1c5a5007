import { ActionIcon, Menu } from '@mantine/core';
import { Ellipsis } from 'lucide-react';
import { memo, type ReactNode, use, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { CommandMenuItem } from '#shell/ui/command-menu.tsx';
import { useAudienceCommands } from '../../commands.tsx';
import type { Part } from '../draft/draft.ts';
import classes from './builder.module.css';
import { EventContext, useBuilder, useOutcome } from './builder-context.ts';
import { type PartModel, partModel } from './part-commands.ts';

export function usePartModel({ id }: Part): PartModel {
  const { editor } = useBuilder();
  return useMemo(() => partModel(editor, id), [editor, id]);
}

export const PartActions = memo(({ part }: { part: Part }): ReactNode => {
  const { t } = useTranslation('rules');
  const { duplicate, invert, wrap, moveUp, moveDown, remove } = useAudienceCommands().rules.part;
  const model = usePartModel(part);
  return (
    <div className={classes.actions}>
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon variant="subtle" c="var(--sd-text-muted)" aria-label={t('part.more')}>
            <Ellipsis size="1.1em" aria-hidden />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {[duplicate, invert, wrap, moveUp, moveDown].map((command) => (
            <CommandMenuItem key={command.id} command={command} model={model} />
          ))}
        </Menu.Dropdown>
      </Menu>
      <CommandButton command={remove} model={model} look="icon" />
    </div>
  );
});

/** How many people its group has come to with this part, and how many the part selects by itself. */
export function PartCount({ part }: { part: Part }): ReactNode {
  const { t } = useTranslation('rules');
  const { counts, reading } = useOutcome();
  const mode = usePartModel(part).parent?.mode ?? 'all';
  if (use(EventContext)) return null;

  const count = counts.byPart.get(part.id);
  const isLeftOut = !reading.nodes.has(part.id);
  if (isLeftOut || !count || counts.everyone === undefined)
    return (
      <div className={classes.count}>
        <small>{t(isLeftOut || !counts.isOutdated ? 'count.leftOut' : 'count.pending')}</small>
      </div>
    );

  const people = mode === 'none' || mode === 'notAll' ? counts.everyone - count.soFar : count.soFar;
  return (
    <div className={classes.count} aria-busy={counts.isOutdated}>
      {t(mode === 'all' || mode === 'none' ? 'count.left' : 'count.soFar', { count: people })}
      <span className={classes.meter} aria-hidden>
        <span style={{ width: `${(100 * people) / Math.max(counts.everyone, 1)}%` }} />
      </span>
      {count.alone !== people && <small>{t('count.alone', { count: count.alone })}</small>}
    </div>
  );
}
