import { Text, VisuallyHidden } from '@mantine/core';
import { Lock } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { FilterDefinition } from '#shared/audience/definition.ts';
import { useShell } from '#shell/shell-context.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { openContextMenu } from '#shell/ui/context-menu.tsx';
import { SearchField } from '#shell/ui/search-field.tsx';
import { openDefinition } from '../address.ts';
import type { Draft } from '../query/drafts.ts';
import { useWorkbench } from '../workbench.ts';
import classes from './definition-list.module.css';

interface Entry {
  id: string;
  name: string;
  heading: string;
  text: string;
  saved?: FilterDefinition;
}

interface Props {
  definitions: FilterDefinition[];
  drafts: ReadonlyMap<string, Draft>;
  openId: string;
}

/** Unsaved queries, then definitions by category, then the built-in ones. */
export function DefinitionList({ definitions, drafts, openId }: Props): ReactNode {
  const { t, i18n } = useTranslation('workbench');
  const shell = useShell();
  const { create, definition } = useWorkbench().commands;
  const [search, setSearch] = useState('');

  // The edit of a definition that someone has deleted shows here too.
  const unsaved = [...drafts].flatMap(([id, { edited }]): Entry[] => {
    const text = edited?.Query.trim().replace(/\s+/g, ' ');
    if (!text || definitions.some(({ Id }) => Id === id)) return [];
    return [
      { id, name: text.replace(/^Events \| (?=.)/, '').slice(0, 80), heading: t('list.unsaved'), text },
    ];
  });
  const rank = ({ Shared, Category }: FilterDefinition): number => (Shared ? 2 : Category ? 0 : 1);
  const stored = definitions
    .toSorted(
      (a, b) =>
        rank(a) - rank(b) ||
        (rank(a) === 0 ? (a.Category ?? '').localeCompare(b.Category ?? '', i18n.language) : 0),
    )
    .map((saved): Entry => {
      const { Id, Name, Shared, Category, Description, Query } = saved;
      const heading = Shared ? t('list.builtIn') : (Category ?? t('list.noCategory'));
      return { id: Id, name: Name, heading, text: [Name, Category, Description, Query].join(' '), saved };
    });
  const words = search.toLowerCase().split(/\s+/);
  const shown = [...unsaved, ...stored].filter(({ text }) =>
    words.every((word) => text.toLowerCase().includes(word)),
  );

  return (
    <div className={classes.pane}>
      <div className={classes.top}>
        <SearchField label={t('list.search')} value={search} onChange={setSearch} />
        <CommandButton command={create} look="icon" />
      </div>
      {shown.length === 0 && (
        <Text size="xs" c="dimmed" px="xs" role="status">
          {t('list.noMatch')}
        </Text>
      )}
      {[...Map.groupBy(shown, ({ heading }) => heading)].map(([heading, entries]) => (
        <div key={heading}>
          <h2>{heading}</h2>
          {entries.map(({ id, name, saved }) => (
            <button
              key={id}
              type="button"
              className={classes.entry}
              title={saved?.Description ?? undefined}
              aria-current={id === openId || undefined}
              onClick={() => openDefinition(shell, id)}
              onContextMenu={(event) =>
                saved && openContextMenu(shell, event, Object.values(definition), saved)
              }
            >
              <span>{name}</span>
              {saved?.Shared && <Lock size="0.9em" aria-hidden />}
              {drafts.get(id)?.edited && (
                <i className={classes.unsaved} title={t('unsaved')}>
                  <VisuallyHidden>{t('unsaved')}</VisuallyHidden>
                </i>
              )}
            </button>
          ))}
        </div>
      ))}
    </div>
  );
}
