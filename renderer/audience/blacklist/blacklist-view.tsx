import { Table } from '@mantine/core';
import { Ban, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { formatDateTime } from '#shell/i18n/format.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Pager } from '#shell/ui/pager.tsx';
import { SearchField } from '#shell/ui/search-field.tsx';
import { TableHead } from '#shell/ui/table-head.tsx';
import { ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import type { blacklistCommands } from './blacklist-commands.tsx';

const PAGE_SIZE = 100;

export function BlacklistView({ commands }: { commands: ReturnType<typeof blacklistCommands> }): ReactNode {
  const { t } = useTranslation('people');
  // Not in the address, where the browser's history would keep the email of someone who has been erased.
  const [search, setSearch] = useState('');
  const [skip, setSkip] = useState(0);
  const entries = useQuery('sitedeck.blacklist', { search, skip, top: PAGE_SIZE }, { keepPrevious: true });
  const empty = search ? (
    <EmptyState icon={SearchX} title={t('blacklist.noMatch')} />
  ) : (
    <EmptyState icon={Ban} title={t('blacklist.none')} description={t('blacklist.noneHint')} />
  );

  return (
    <>
      <ViewHeader title={t('blacklist.title')} description={t('blacklist.hint')}>
        <SearchField label={t('blacklist.search')} value={search} onChange={setSearch} />
        <CommandButton command={commands.add} look="primary" />
      </ViewHeader>
      <Loaded from={entries}>
        {({ items, total }) =>
          total === 0 ? (
            empty
          ) : (
            <ViewBody wide>
              <Table aria-label={t('blacklist.title')}>
                <TableHead
                  columns={[t('profile.info.Email'), t('profile.scope'), t('blacklist.added')]}
                  withButtons
                />
                <Table.Tbody>
                  {items.map((entry) => (
                    <Table.Tr key={entry.BlacklistId}>
                      <Table.Td>{entry.Email}</Table.Td>
                      <Table.Td>{entry.Scope ?? t('blacklist.allScopes')}</Table.Td>
                      <Table.Td>
                        {t('history.stamp', { time: formatDateTime(entry.AddedAt), name: entry.AddedBy })}
                      </Table.Td>
                      <Table.Td ta="end">
                        <CommandButton command={commands.remove} model={entry} look="icon" />
                      </Table.Td>
                    </Table.Tr>
                  ))}
                </Table.Tbody>
              </Table>
              <Pager
                label={t('blacklist.title')}
                skip={skip}
                size={PAGE_SIZE}
                total={total}
                onChange={setSkip}
              />
            </ViewBody>
          )
        }
      </Loaded>
    </>
  );
}
