import { Select } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Profile } from '#shared/audience/profile.ts';
import { useParam } from '#shell/navigation/hooks.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Section } from '#shell/ui/view-frame.tsx';
import { SEGMENT_PARAM } from '../../paths.ts';
import { Why } from './why.tsx';

/** Explains any segment for one person, starting with the segment that is open. */
export function WhyInSegment({ profile }: { profile: Profile }): ReactNode {
  const { t } = useTranslation('rules');
  const openId = useParam(SEGMENT_PARAM);
  const [chosenId, setChosenId] = useState(openId);
  const segments = useQuery('sitedeck.segments', {}).value?.items ?? [];
  const offered = segments.filter(({ Archived, SegmentId }) => !Archived || SegmentId === openId);
  const chosen = offered.find(({ SegmentId }) => SegmentId === chosenId);
  if (offered.length === 0) return null;

  return (
    <Section title={t('why.title')}>
      <Select
        searchable
        selectFirstOptionOnChange
        aria-label={t('why.segment')}
        placeholder={t('inputs.chooseSegment')}
        nothingFoundMessage={t('inputs.nothingFound')}
        data={offered.map(({ SegmentId, Name }) => ({ value: SegmentId, label: Name }))}
        value={chosen?.SegmentId ?? null}
        onChange={setChosenId}
      />
      {chosen && <Why key={chosen.SegmentId} profile={profile} condition={chosen.Condition} />}
    </Section>
  );
}
