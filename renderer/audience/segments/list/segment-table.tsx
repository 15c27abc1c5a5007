import { Anchor, Checkbox, Group, Table, Text, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Segment } from '#shared/audience/segment.ts';
import { useCommands } from '#shell/commands/hooks.ts';
import { formatDate } from '#shell/i18n/format.ts';
import { useShell } from '#shell/shell-context.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { openContextMenu } from '#shell/ui/context-menu.tsx';
import { StatusBadge } from '#shell/ui/status.tsx';
import { AudienceKeys, useAudienceCommands } from '../../commands.tsx';
import { InlineText } from '../inline-text.tsx';
import { SegmentCount } from '../segment-count.tsx';
import { SegmentMenuButton } from '../segment-menu.tsx';
import classes from '../segments.module.css';
import { useSentence } from '../use-sentence.ts';

interface Props {
  segments: Segment[];
  ticked: string[];
  onTick(ids: string[]): void;
}

export function SegmentTable({ segments, ticked, onTick }: Props): ReactNode {
  const { t } = useTranslation(['segments', 'audience', 'shell']);
  const sentence = useSentence();
  const toggle = (id: string): void =>
    onTick(ticked.includes(id) ? ticked.filter((each) => each !== id) : [...ticked, id]);

  return (
    <Table highlightOnHover stickyHeader horizontalSpacing="sm">
      <Table.Thead>
        <Table.Tr>
          <Table.Th w={0}>
            <VisuallyHidden>{t('compare.command')}</VisuallyHidden>
          </Table.Th>
          <Table.Th>{t('edit.Name')}</Table.Th>
          <Table.Th>{t('rule')}</Table.Th>
          <Table.Th ta="right" w="7rem">
            {t('audience:profiles.title')}
          </Table.Th>
          <Table.Th w={0}>{t('changed')}</Table.Th>
          <Table.Th w={0}>
            <VisuallyHidden>{t('shell:common.actions')}</VisuallyHidden>
          </Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {segments.map((segment) => (
          <Row
            key={segment.SegmentId}
            segment={segment}
            rule={sentence(segment.Condition)}
            isTicked={ticked.includes(segment.SegmentId)}
            onToggle={() => toggle(segment.SegmentId)}
          />
        ))}
      </Table.Tbody>
    </Table>
  );
}

interface RowProps {
  segment: Segment;
  rule: string;
  isTicked: boolean;
  onToggle(): void;
}

function Row({ segment, rule, isTicked, onToggle }: RowProps): ReactNode {
  const { t } = useTranslation('segments');
  const shell = useShell();
  const { open, rename, favour } = useAudienceCommands().segment;
  const menu = useCommands(AudienceKeys.segment);

  return (
    <Table.Tr
      style={{ cursor: 'pointer' }}
      onClick={() => shell.run(open, segment)}
      onContextMenu={(event) => openContextMenu(shell, event, [open, ...menu], segment)}
      onKeyDown={({ key }) => key === 'F2' && shell.run(rename, segment)}
    >
      <Table.Td pl="var(--sd-gutter)" pr={0} onClick={(event) => event.stopPropagation()}>
        <Checkbox
          aria-label={t('compare.tick', { name: segment.Name })}
          checked={isTicked}
          onChange={onToggle}
        />
      </Table.Td>
      <Table.Td w="38%" style={{ overflowWrap: 'anywhere' }}>
        <InlineText segment={segment} field="Name">
          {/* Its click reaches the row. */}
          <Anchor component="button" fw={500} ta="left" mr="xs">
            {segment.Name}
          </Anchor>
          {segment.AvailableForPersonalization && <StatusBadge>{t('inVisitorGroups')}</StatusBadge>}
        </InlineText>
        <InlineText segment={segment} field="Description">
          <Text size="xs" c="dimmed" lineClamp={2}>
            {segment.Description}
          </Text>
        </InlineText>
      </Table.Td>
      <Table.Td>
        <Text size="xs" lineClamp={2}>
          {rule}
        </Text>
      </Table.Td>
      <Table.Td className={classes.number}>
        <SegmentCount segment={segment} />
      </Table.Td>
      <Table.Td fz="xs" style={{ whiteSpace: 'nowrap' }}>
        {formatDate(segment.ModifiedDate)}
      </Table.Td>
      <Table.Td>
        <Group gap={0} wrap="nowrap" className={classes.star}>
          <CommandButton command={favour} model={segment} look="icon" />
          <SegmentMenuButton segment={segment} />
        </Group>
      </Table.Td>
    </Table.Tr>
  );
}
