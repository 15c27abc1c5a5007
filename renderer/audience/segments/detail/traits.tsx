import { Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Segment } from '#shared/audience/segment.ts';
import { TRAIT_LIMITS, type Trait, type Traits } from '#shared/audience/segment-study.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Callout, StatusBadge } from '#shell/ui/status.tsx';
import { Section } from '#shell/ui/view-frame.tsx';
import { useAsOf } from '../../as-of.ts';
import classes from '../segments.module.css';
import { formatShare } from '../share.ts';
import { useSentence } from '../use-sentence.ts';

export function TraitsSection({ segment: { SegmentId } }: { segment: Segment }): ReactNode {
  const { t } = useTranslation('segments');
  const found = useQuery('sitedeck.segments.traits', { SegmentId, asOf: useAsOf() });
  return (
    <Section title={t('traits.title')} description={t('traits.hint')}>
      <Loaded from={found}>{({ items: [traits] }) => traits && <Findings {...traits} />}</Loaded>
    </Section>
  );
}

function Findings({ traits, members, others, isSampled }: Traits): ReactNode {
  const { t } = useTranslation('segments');
  if (!traits)
    return <Callout>{t('traits.tooFew', { least: TRAIT_LIMITS.smallestGroup, members, others })}</Callout>;
  if (traits.length === 0) return <Callout>{t('traits.none')}</Callout>;
  return (
    <>
      <Table>
        <Table.Thead>
          <Table.Tr>
            <Table.Th colSpan={2}>{t('traits.trait')}</Table.Th>
            <Table.Th w="23%">{t('traits.members', { size: members })}</Table.Th>
            <Table.Th w="23%">{t('traits.others', { size: others })}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {traits.map((trait) => (
            <TraitRow key={JSON.stringify(trait.condition)} {...trait} />
          ))}
        </Table.Tbody>
      </Table>
      {isSampled && (
        <Text size="xs" c="dimmed">
          {t('traits.sampled', { size: TRAIT_LIMITS.sample })}
        </Text>
      )}
    </>
  );
}

function TraitRow({ condition, memberShare, otherShare }: Trait): ReactNode {
  const { t } = useTranslation('segments');
  const sentence = useSentence();
  const isMore = memberShare > otherShare;
  return (
    <Table.Tr>
      <Table.Td style={{ overflowWrap: 'anywhere' }}>{sentence(condition)}</Table.Td>
      <Table.Td w={0}>
        <StatusBadge tone={isMore ? 'accent' : 'neutral'}>
          {t(isMore ? 'traits.more' : 'traits.less')}
        </StatusBadge>
      </Table.Td>
      <ShareCell share={memberShare} ofMembers />
      <ShareCell share={otherShare} />
    </Table.Tr>
  );
}

function ShareCell({ share, ofMembers }: { share: number; ofMembers?: true }): ReactNode {
  return (
    <Table.Td>
      <div className={classes.share} data-members={ofMembers}>
        {formatShare(share)}
        <span style={{ width: `${100 * share}%` }} />
      </div>
    </Table.Td>
  );
}
