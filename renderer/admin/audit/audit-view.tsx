import { Table } from '@mantine/core';
import { ScrollText, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from '#shell/navigation/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Pager } from '#shell/ui/pager.tsx';
import { SearchField } from '#shell/ui/search-field.tsx';
import { TableHead } from '#shell/ui/table-head.tsx';
import { ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import classes from './audit.module.css';
import type { AuditCommands } from './commands.tsx';
import { EntryRow } from './entry-row.tsx';
import { FILTER_PARAMS, filterIn, isNarrowed } from './filter.ts';
import { FilterBar } from './filter-bar.tsx';

const PAGE_SIZE = 50;
const COLUMNS = ['when', 'who', 'what', 'area'] as const;

export function AuditView({ commands }: { commands: AuditCommands }): ReactNode {
  const { t } = useTranslation('audit');
  const { router } = useShell();
  const [text, setText] = useState('');
  const filter = filterIn(useLocation().params, text);
  // Another filter starts at its first page.
  const filterKey = JSON.stringify(filter);
  const [turned, setTurned] = useState({ filterKey, skip: 0 });
  const skip = turned.filterKey === filterKey ? turned.skip : 0;
  const entries = useQuery(
    'sitedeck.audit',
    { ...filter, skip, top: PAGE_SIZE },
    { keepPrevious: true, fresh: true },
  );

  function clear(): void {
    setText('');
    router.setParams(Object.fromEntries(FILTER_PARAMS.map((name) => [name, null])));
  }

  const empty = isNarrowed(filter) ? (
    <EmptyState icon={SearchX} title={t('noMatch')} />
  ) : (
    <EmptyState icon={ScrollText} title={t('none')} description={t('noneHint')} />
  );

  return (
    <>
      <ViewHeader title={t('title')} description={t('hint')}>
        <SearchField label={t('search')} value={text} onChange={setText} />
        <CommandButton command={commands.exportLog} model={filter} />
      </ViewHeader>
      <ViewBody wide>
        <div className={classes.log}>
          <FilterBar>
            {isNarrowed(filter) && <CommandButton command={commands.clearFilters} model={{ clear }} />}
          </FilterBar>
          <Loaded from={entries}>
            {({ items, total }) =>
              total === 0 ? (
                empty
              ) : (
                <>
                  <Pager
                    label={t('pages')}
                    skip={skip}
                    size={PAGE_SIZE}
                    total={total}
                    onChange={(next) => setTurned({ filterKey, skip: next })}
                  />
                  <Table aria-label={t('title')} className={classes.table} verticalSpacing="0.375rem">
                    <TableHead columns={COLUMNS.map((column) => t(`columns.${column}`))} />
                    <Table.Tbody>
                      {items.map((entry) => (
                        <EntryRow key={entry.id} entry={entry} />
                      ))}
                    </Table.Tbody>
                  </Table>
                </>
              )
            }
          </Loaded>
        </div>
      </ViewBody>
    </>
  );
}
