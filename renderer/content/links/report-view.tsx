import { Table, Text } from '@mantine/core';
import { CircleCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Page } from '#shared/channels/channel.ts';
import { formatBytes, formatLanguage } from '#shell/i18n/format.ts';
import { type Loadable, useQuery } from '#shell/stores/hooks.ts';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Pager } from '#shell/ui/pager.tsx';
import { StatusBadge } from '#shell/ui/status.tsx';
import { TableHead } from '#shell/ui/table-head.tsx';
import { ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import { ViewTabs } from '#shell/ui/view-tabs.tsx';
import { ContentLink } from '../content-link.tsx';
import { humanize } from '../labels.tsx';

const PAGE_SIZE = 100;
const OPTIONS = { keepPrevious: true, fresh: true };

export function LinkReportView(): ReactNode {
  const { t } = useTranslation('upkeep');
  return (
    <>
      <ViewHeader title={t('report.title')} description={t('report.hint')} />
      <ViewTabs param="show" tabs={['broken', 'unused']} label={(tab) => t(`report.${tab}.title`)}>
        {(tab) => <ViewBody wide>{tab === 'broken' ? <BrokenLinks /> : <UnusedItems />}</ViewBody>}
      </ViewTabs>
    </>
  );
}

function BrokenLinks(): ReactNode {
  const { t } = useTranslation('upkeep');
  const [skip, setSkip] = useState(0);
  const links = useQuery('sitedeck.content.brokenlink', { skip, top: PAGE_SIZE }, OPTIONS);
  const headings = [t('item'), t('language'), t('bulk.field'), t('report.target'), t('report.fault')];
  return (
    <Findings name="broken" from={links} headings={headings} skip={skip} onSkip={setSkip}>
      {({ key, source, language, path, fault, to, target }) => (
        <Table.Tr key={key}>
          <Table.Td>
            <ContentLink to={{ id: source.id, language: language ?? undefined }}>{source.name}</ContentLink>
          </Table.Td>
          <Table.Td>{language && formatLanguage(language)}</Table.Td>
          <Table.Td>{humanize(path)}</Table.Td>
          <Table.Td style={{ overflowWrap: 'anywhere' }}>
            {target ? (
              <ContentLink to={{ id: target.id, language: language ?? undefined }}>{target.name}</ContentLink>
            ) : (
              <Text ff="monospace" size="xs">
                {to}
              </Text>
            )}
          </Table.Td>
          <Table.Td>
            <StatusBadge tone={fault === 'untranslated' || fault === 'unpublished' ? 'warning' : 'danger'}>
              {t(`report.faults.${fault}`)}
            </StatusBadge>
          </Table.Td>
        </Table.Tr>
      )}
    </Findings>
  );
}

function UnusedItems(): ReactNode {
  const { t } = useTranslation('upkeep');
  const [skip, setSkip] = useState(0);
  const items = useQuery('sitedeck.content.unused', { skip, top: PAGE_SIZE }, OPTIONS);
  const headings = [t('item'), t('type'), t('report.folder'), t('report.size')];
  return (
    <Findings name="unused" from={items} headings={headings} skip={skip} onSkip={setSkip}>
      {({ id, name, type, folder, bytes }) => (
        <Table.Tr key={id}>
          <Table.Td>
            <ContentLink to={{ id }}>{name}</ContentLink>
          </Table.Td>
          <Table.Td>{humanize(type)}</Table.Td>
          <Table.Td>{folder}</Table.Td>
          <Table.Td>{bytes !== null && formatBytes(bytes)}</Table.Td>
        </Table.Tr>
      )}
    </Findings>
  );
}

interface FindingsProps<Item> {
  name: 'broken' | 'unused';
  from: Loadable<Page<Item>>;
  headings: string[];
  skip: number;
  onSkip(skip: number): void;
  children(item: Item): ReactNode;
}

function Findings<Item>({ name, from, headings, skip, onSkip, children }: FindingsProps<Item>): ReactNode {
  const { t } = useTranslation('upkeep');
  const title = t(`report.${name}.title`);
  return (
    <Loaded from={from}>
      {({ items, total }) =>
        total === 0 ? (
          <EmptyState icon={CircleCheck} title={t(`report.${name}.none`)} />
        ) : (
          <div>
            <Text size="sm" c="dimmed">
              {t(`report.${name}.found`, { count: total })}
            </Text>
            <Table aria-label={title} my="xs">
              <TableHead columns={headings} />
              <Table.Tbody>{items.map(children)}</Table.Tbody>
            </Table>
            <Pager label={title} skip={skip} size={PAGE_SIZE} total={total} onChange={onSkip} />
          </div>
        )
      }
    </Loaded>
  );
}
