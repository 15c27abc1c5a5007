import { Anchor, Group, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Segment } from '#shared/audience/segment.ts';
import { formatDate, formatNumber } from '#shell/i18n/format.ts';
import { useShell } from '#shell/shell-context.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { openContextMenu } from '#shell/ui/context-menu.tsx';
import { useAudienceCommands } from '../commands.tsx';
import { describeCondition } from '../rules/sentence.ts';

/** `all` gives the names of the segments that a rule refers to. */
export function SegmentTable({ shown, all }: { shown: Segment[]; all: Segment[] }): ReactNode {
  const { t } = useTranslation(['audience', 'segments', 'shell']);
  const shell = useShell();
  const { open, rename, archive, restore } = useAudienceCommands().segment;

  return (
    <Table highlightOnHover stickyHeader horizontalSpacing="var(--sd-gutter)">
      <Table.Thead>
        <Table.Tr>
          <Table.Th>{t('columns.name')}</Table.Th>
          <Table.Th>{t('segments:rule')}</Table.Th>
          <Table.Th ta="right">{t('profiles.title')}</Table.Th>
          <Table.Th>{t('segments:changed')}</Table.Th>
          <Table.Th aria-label={t('shell:common.actions')} />
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {shown.map((segment) => (
          <Table.Tr
            key={segment.SegmentId}
            style={{ cursor: 'pointer' }}
            onClick={() => shell.run(open, segment)}
            onContextMenu={(event) =>
              openContextMenu(shell, event, [open, rename, archive, restore], segment)
            }
          >
            <Table.Td w="38%" style={{ overflowWrap: 'anywhere' }}>
              {/* Its click reaches the row. */}
              <Anchor component="button" fw={500} ta="left">
                {segment.Name}
              </Anchor>
              <Text size="xs" c="dimmed" lineClamp={2}>
                {segment.Description}
              </Text>
            </Table.Td>
            <Table.Td>
              <Text size="xs" lineClamp={2}>
                {describeCondition(segment.Condition, all)}
              </Text>
            </Table.Td>
            <Table.Td ta="right">{formatNumber(segment.MatchingProfiles)}</Table.Td>
            <Table.Td fz="xs" style={{ whiteSpace: 'nowrap' }}>
              {formatDate(segment.ModifiedDate)}
            </Table.Td>
            <Table.Td>
              <Group gap={0} wrap="nowrap" justify="flex-end">
                <CommandButton command={rename} model={segment} look="icon" />
                <CommandButton command={segment.Archived ? restore : archive} model={segment} look="icon" />
              </Group>
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
