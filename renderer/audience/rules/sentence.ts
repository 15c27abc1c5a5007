import i18next from 'i18next';
import type { Condition } from '#shared/audience/condition.ts';
import type { Segment } from '#shared/audience/segment.ts';
import { sayCondition } from '#shared/audience/words/sentence.ts';
import { sayField, type Voice } from '#shared/audience/words/voice.ts';
import { locale } from '#shell/i18n/format.ts';

type Named = Pick<Segment, 'SegmentId' | 'Name'>;

const say: Voice['say'] = (key, values) => i18next.t(key, { ...values, ns: 'rules', defaultValue: key });

/** The interface language. `segments` are those that may have to be named. */
export function consoleVoice(segments: Named[] = []): Voice {
  return {
    say,
    language: i18next.language,
    locale: locale(),
    segmentName: (id) => segments.find(({ SegmentId }) => SegmentId === id.toLowerCase())?.Name,
  };
}

export function describeCondition(condition: Condition, segments: Named[]): string {
  return sayCondition(consoleVoice(segments), condition);
}

export function fieldLabel(path: string): string {
  return sayField({ say }, path);
}
