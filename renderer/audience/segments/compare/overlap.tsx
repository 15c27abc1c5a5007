import { Anchor, Table, Text } from '@mantine/core';
import { t } from 'i18next';
import { type ReactNode, useState } from 'react';
import type { Segment } from '#shared/audience/segment.ts';
import type { OverlapPart } from '#shared/audience/segment-study.ts';
import { formatNumber } from '#shell/i18n/format.ts';
import { useShell } from '#shell/shell-context.ts';
import { useAudienceCommands } from '../../commands.tsx';
import { listed } from '../../wording.ts';
import shared from '../segments.module.css';
import { formatShare } from '../share.ts';
import classes from './compare.module.css';
import { Venn } from './venn.tsx';

/** "Only in “Swedes”". */
export function describePart(inside: string[], segments: Segment[]): string {
  const names = segments
    .filter(({ SegmentId }) => inside.includes(SegmentId))
    .map(({ Name }) => t('segments:quoted', { name: Name }));
  const isPair = segments.length === 2;
  if (names.length === 0) return t(isPair ? 'segments:compare.inNeither' : 'segments:compare.inNone');
  if (names.length === segments.length)
    return t(isPair ? 'segments:compare.inBoth' : 'segments:compare.inAll');
  return t('segments:compare.onlyIn', { names: listed(names, 'all') });
}

export function Overlap({ segments, parts }: { segments: Segment[]; parts: OverlapPart[] }): ReactNode {
  const shell = useShell();
  const { openPart } = useAudienceCommands().segment;
  const [pointedAt, setPointedAt] = useState<string>();
  const everyone = parts.reduce((sum, { count }) => sum + count, 0);

  return (
    <div className={classes.overlap}>
      <div>
        <Venn
          parts={parts}
          pointedAt={pointedAt}
          onPoint={setPointedAt}
          onChoose={(id) => shell.run(openPart, id)}
        />
        <Text size="xs" c="dimmed">
          {t('segments:compare.hint')}
        </Text>
      </div>
      <Table>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t('segments:compare.part')}</Table.Th>
            <Table.Th ta="right">{t('audience:profiles.title')}</Table.Th>
            <Table.Th className={shared.number} ta="right">
              {t('segments:compare.share')}
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {parts.map((part) => (
            <Table.Tr
              key={part.id}
              className={classes.row}
              data-pointed={part.id === pointedAt || undefined}
              onPointerEnter={() => setPointedAt(part.id)}
              onPointerLeave={() => setPointedAt(undefined)}
              onFocus={() => setPointedAt(part.id)}
              onBlur={() => setPointedAt(undefined)}
              onClick={() => shell.run(openPart, part.id)}
            >
              <Table.Td>
                <Anchor component="button" ta="left">
                  {describePart(part.in, segments)}
                </Anchor>
              </Table.Td>
              <Table.Td className={shared.number}>{formatNumber(part.count)}</Table.Td>
              <Table.Td className={shared.number}>{formatShare(part.count / (everyone || 1))}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
