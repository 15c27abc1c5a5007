import { Table, Tabs } from '@mantine/core';
import { CalendarCheck, CircleCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Page } from '#shared/channels/channel.ts';
import type { PendingVersion } from '#shared/content/versions.ts';
import { formatDateTime, formatLanguage } from '#shell/i18n/format.ts';
import { useParam } from '#shell/navigation/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Pager } from '#shell/ui/pager.tsx';
import { TableHead } from '#shell/ui/table-head.tsx';
import { ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import { ContentLink } from '../content-link.tsx';
import { VersionBadge } from '../labels.tsx';
import { keyToOpen } from './key-to-open.ts';

const PAGE_SIZE = 100;
const LISTS = ['drafts', 'scheduled'] as const;
const COLUMNS = ['name', 'language', 'status', 'detail', 'saved'] as const;

/** Every version that waits for someone or for its time, and every draft. */
export function PendingView(): ReactNode {
  const { t } = useTranslation('versions');
  const { router } = useShell();
  const show = useParam('show');
  const tab = LISTS.find((each) => each === show) ?? 'waiting';
  return (
    <>
      <ViewHeader title={t('pending.title')} description={t('pending.description')} />
      <ViewBody wide>
        <Tabs value={tab} onChange={(show) => router.setParams({ show })} keepMounted={false}>
          <Tabs.List mb="sm">
            <Tabs.Tab value="waiting">{t('pending.waiting')}</Tabs.Tab>
            {LISTS.map((list) => (
              <Tabs.Tab key={list} value={list}>
                {t(`pending.${list}.title`)}
              </Tabs.Tab>
            ))}
          </Tabs.List>
          <Tabs.Panel value="waiting">
            <Waiting />
          </Tabs.Panel>
          {LISTS.map((list) => (
            <Tabs.Panel key={list} value={list}>
              <Unpublished list={list} />
            </Tabs.Panel>
          ))}
        </Tabs>
      </ViewBody>
    </>
  );
}

function Waiting(): ReactNode {
  const { t } = useTranslation('versions');
  const [skip, setSkip] = useState(0);
  return (
    <Loaded from={useQuery('sitedeck.content.pending', {})}>
      {({ items, total }) =>
        total === 0 ? (
          <EmptyState icon={CalendarCheck} title={t('pending.none')} description={t('pending.noneWhy')} />
        ) : (
          <Versions items={items.slice(skip, skip + PAGE_SIZE)} total={total} skip={skip} onSkip={setSkip} />
        )
      }
    </Loaded>
  );
}

function Unpublished({ list }: { list: (typeof LISTS)[number] }): ReactNode {
  const { t } = useTranslation('versions');
  const [skip, setSkip] = useState(0);
  return (
    <Loaded
      from={useQuery('sitedeck.content.unpublished', { list, skip, top: PAGE_SIZE }, { keepPrevious: true })}
    >
      {(page) =>
        page.total === 0 ? (
          <EmptyState icon={CircleCheck} title={t(`pending.${list}.none`)} />
        ) : (
          <Versions {...page} skip={skip} onSkip={setSkip} />
        )
      }
    </Loaded>
  );
}

function Versions({
  items,
  total,
  skip,
  onSkip,
}: Page<PendingVersion> & { skip: number; onSkip(skip: number): void }): ReactNode {
  const { t } = useTranslation('versions');
  return (
    <>
      <Table aria-label={t('pending.title')} mb="xs">
        <TableHead columns={COLUMNS.map((column) => t(`pending.column.${column}`))} />
        <Table.Tbody>
          {items.map((version) => (
            <Row key={version.key} version={version} />
          ))}
        </Table.Tbody>
      </Table>
      <Pager label={t('pending.title')} skip={skip} size={PAGE_SIZE} total={total} onChange={onSkip} />
    </>
  );
}

function Row({ version }: { version: PendingVersion }): ReactNode {
  const { t } = useTranslation('versions');
  const { name, language, status, startPublish, rejection, savedAt, savedBy } = version;
  const start = (status === 'DelayedPublish' || status === 'Published') && startPublish;
  return (
    <Table.Tr>
      <Table.Td>
        <ContentLink to={keyToOpen(version)}>{name}</ContentLink>
      </Table.Td>
      <Table.Td>{language && formatLanguage(language)}</Table.Td>
      <Table.Td>
        <VersionBadge status={status} />
      </Table.Td>
      <Table.Td>{start ? t('pending.goesLive', { time: formatDateTime(start) }) : rejection}</Table.Td>
      <Table.Td>{[savedAt && formatDateTime(savedAt), savedBy].filter(Boolean).join(' · ')}</Table.Td>
    </Table.Tr>
  );
}
