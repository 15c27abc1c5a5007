import { Anchor, Group, Select } from '@mantine/core';
import { Blend } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Segment } from '#shared/audience/segment.ts';
import { MAX_COMPARED, partCondition, partsOf } from '#shared/audience/segment-study.ts';
import { useLocation } from '#shell/navigation/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import { useAsOf } from '../../as-of.ts';
import { AsOfPicker } from '../../as-of-picker.tsx';
import { useAudienceCommands } from '../../commands.tsx';
import { Explorer } from '../../explorer/explorer.tsx';
import { PARAMS } from '../address.ts';
import { SegmentCount } from '../segment-count.tsx';
import { useSentence } from '../use-sentence.ts';
import { describePart, Overlap } from './overlap.tsx';

const idsOf = (segments: Segment[]): string[] => segments.map(({ SegmentId }) => SegmentId);

/** The overlap of the segments in the address, or the profiles in one part of it. */
export function Comparison({ all }: { all: Segment[] }): ReactNode {
  const { params } = useLocation();
  const segments = [...new Set(params.getAll(PARAMS.compare))]
    .flatMap((id) => all.find(({ SegmentId }) => SegmentId === id) ?? [])
    .slice(0, MAX_COMPARED);
  const part =
    segments.length > 1 && partsOf(idsOf(segments)).find(({ id }) => id === params.get(PARAMS.part));
  return part ? <Part segments={segments} inside={part.in} /> : <Whole segments={segments} all={all} />;
}

function Whole({ segments, all }: { segments: Segment[]; all: Segment[] }): ReactNode {
  const { t } = useTranslation('segments');
  const { router } = useShell();
  const asOf = useAsOf();
  const ids = idsOf(segments);
  const overlap = useQuery('sitedeck.segments.overlaps', ids.length > 1 ? { ids, asOf } : null);
  const choose = (index: number, id: string | null): void =>
    router.setParams({ [PARAMS.compare]: ids.toSpliced(index, 1, ...(id ? [id] : [])) });
  const optionsFor = (own: Segment | undefined) =>
    all
      .filter((each) => each === own || !(each.Archived || segments.includes(each)))
      .map(({ SegmentId, Name }) => ({ value: SegmentId, label: Name }));

  return (
    <>
      <ViewHeader title={t('compare.title')}>
        <AsOfPicker />
      </ViewHeader>
      <ViewBody wide>
        <Group grow align="flex-start" maw="72rem">
          {['A', 'B', 'C'].map((letter, index) => {
            const segment = segments[index];
            return (
              <Select
                key={letter}
                label={t('compare.segment', { letter })}
                placeholder={t(index < 2 ? 'compare.choose' : 'compare.optional')}
                description={
                  segment && (
                    <>
                      {t('compare.members')} <SegmentCount segment={segment} />
                    </>
                  )
                }
                inputWrapperOrder={['label', 'input', 'description']}
                data={optionsFor(segment)}
                value={segment?.SegmentId ?? null}
                disabled={index > ids.length}
                searchable
                nothingFoundMessage={t('noMatch')}
                clearable={ids.length > 1}
                allowDeselect={ids.length > 1}
                clearButtonProps={{ 'aria-label': t('compare.remove') }}
                onChange={(id) => choose(index, id)}
              />
            );
          })}
        </Group>
        {ids.length > 1 ? (
          <Loaded from={overlap}>{({ items }) => <Overlap segments={segments} parts={items} />}</Loaded>
        ) : (
          <EmptyState
            icon={Blend}
            title={t('compare.chooseMore')}
            description={t('compare.chooseMoreHint')}
          />
        )}
      </ViewBody>
    </>
  );
}

function Part({ segments, inside }: { segments: Segment[]; inside: string[] }): ReactNode {
  const { t } = useTranslation('segments');
  const shell = useShell();
  const { compare, save, exportSelection } = useAudienceCommands().segment;
  const sentence = useSentence();
  const ids = idsOf(segments);
  const condition = partCondition(ids, inside);

  return (
    <Explorer within={condition}>
      <ViewHeader
        title={describePart(inside, segments)}
        description={sentence(condition)}
        above={
          <Anchor component="button" size="xs" onClick={() => shell.run(compare, ids)}>
            {t('compare.back')}
          </Anchor>
        }
      >
        <AsOfPicker />
        <CommandButton command={exportSelection}>{t('export.short')}</CommandButton>
        <CommandButton command={save} look="primary" />
      </ViewHeader>
    </Explorer>
  );
}
