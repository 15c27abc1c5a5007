import { Table, Text, VisuallyHidden } from '@mantine/core';
import { t } from 'i18next';
import type { ReactNode } from 'react';
import type { Segment, SegmentChange } from '#shared/audience/segment.ts';
import { formatDateTime } from '#shell/i18n/format.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Section } from '#shell/ui/view-frame.tsx';
import { useAudienceCommands } from '../../commands.tsx';
import { useSentence } from '../use-sentence.ts';

export function HistorySection({ segment }: { segment: Segment }): ReactNode {
  const history = useQuery('sitedeck.segments.history', { SegmentId: segment.SegmentId });
  return (
    <Section title={t('segments:history.title')}>
      <Loaded from={history}>
        {({ items }) => (
          <Table>
            <Table.Thead>
              <Table.Tr>
                <Table.Th w={0}>{t('segments:history.when')}</Table.Th>
                <Table.Th>{t('segments:history.who')}</Table.Th>
                <Table.Th>{t('segments:history.what')}</Table.Th>
                <Table.Th w={0}>
                  <VisuallyHidden>{t('common.actions')}</VisuallyHidden>
                </Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {items.map((change) => (
                <ChangeRow key={change.Version} segment={segment} change={change} />
              ))}
            </Table.Tbody>
          </Table>
        )}
      </Loaded>
    </Section>
  );
}

function ChangeRow({ segment, change }: { segment: Segment; change: SegmentChange }): ReactNode {
  const { restoreRule } = useAudienceCommands().segment;
  const sentence = useSentence();
  const rule = change.After.Condition;
  const isEarlier = rule && JSON.stringify(rule) !== JSON.stringify(segment.Condition);
  return (
    <Table.Tr>
      <Table.Td style={{ whiteSpace: 'nowrap' }}>{formatDateTime(change.Time)}</Table.Td>
      <Table.Td>{change.User}</Table.Td>
      <Table.Td style={{ overflowWrap: 'anywhere' }}>
        {describeChange(change)}
        {rule && (
          <Text size="xs" c="dimmed">
            {sentence(rule)}
          </Text>
        )}
      </Table.Td>
      <Table.Td>{isEarlier && <CommandButton command={restoreRule} model={{ segment, rule }} />}</Table.Td>
    </Table.Tr>
  );
}

function describeChange({ Version, Before, After }: SegmentChange): string {
  const { Name, Description, Condition, Archived, AvailableForPersonalization: isAvailable } = After;
  if (Version === 1) return t('segments:history.created', { name: Name });
  return [
    Name && t('segments:history.renamed', { from: Before.Name, to: Name }),
    Description && t('segments:history.described', { text: Description }),
    Description === null && t('segments:history.undescribed'),
    isAvailable !== undefined && t(isAvailable ? 'segments:history.offered' : 'segments:history.withdrawn'),
    Archived !== undefined && t(Archived ? 'segments:history.archived' : 'segments:history.unarchived'),
    Condition && t('segments:history.ruleChanged'),
  ]
    .filter(Boolean)
    .join(' ');
}
