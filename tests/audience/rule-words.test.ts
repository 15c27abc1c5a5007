import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fieldRule, not } from '#shared/audience/condition.ts';
import { EVENT_FIELDS, PROFILE_FIELDS } from '#shared/audience/field.ts';
import { lastDays } from '#shared/audience/period.ts';
import { reasonFor } from '#shared/audience/words/reasons.ts';
import { sayCondition } from '#shared/audience/words/sentence.ts';
import { sayField } from '#shared/audience/words/voice.ts';
import { anyCondition, openPopulation } from './generated.ts';
import { didOrder } from './shop.ts';
import { voiceIn } from './voice.ts';

const english = voiceIn('en', 'en-GB');
const inCity = (...values) => fieldRule('Info.City', { op: 'is', values });
const mailable = { kind: 'contact', is: 'Mailable' };

test.each([
  [not(inCity('Åre', 'Umeå')), 'City is not “Åre” or “Umeå”'],
  [not(not(mailable)), 'Has an email address'],
  [not({ kind: 'any', of: [mailable, inCity('Åre')] }), 'None of (has an email address; City is “Åre”)'],
  [not(fieldRule('Payload.score', { op: 'lt', value: 0.00025 })), 'Score is missing or at least 0.00025'],
  [not({ kind: 'segment', id: '' }), 'Is not in “Regulars”'],
  [not(didOrder({ period: lastDays(180) })), 'Did not do “order” in the last 180 days'],
  [not(didOrder({ times: 'exactly', count: 0 })), 'Did “order”'],
  [didOrder({ times: 'atMost', count: 3 }), 'Did “order” 1 to 3 times'],
  [
    didOrder({ times: 'atMost', count: 3, includingNone: true }),
    'Did “order” at most 3 times (including none)',
  ],
])('%j reads "%s"', (condition, sentence) => {
  expect(sayCondition(english, condition)).toBe(sentence);
});

test.each([english, voiceIn('sv', 'sv-SE')])(
  'every condition and explanation has words in $language',
  async (voice) => {
    const { call, people } = await openPopulation(10);
    for (const path of Object.keys({ ...PROFILE_FIELDS, ...EVENT_FIELDS }))
      expect(sayField(voice, path)).toBeTruthy();
    fc.assert(
      fc.property(anyCondition, fc.constantFrom(...people), (condition, { ProfileId }) => {
        const [{ explanation, now }] = call('rules.explain', { ProfileId, condition }).items;
        const reason = reasonFor(voice, explanation, new Date(now));
        expect(reason.holds).toBe(explanation.holds);
        expect(sayCondition(voice, condition) + JSON.stringify(reason)).not.toMatch(
          /\{\{|undefined|NaN|Invalid/,
        );
        expect(sayCondition(voice, not(condition))).not.toBe(sayCondition(voice, condition));
      }),
      { numRuns: 500 },
    );
  },
);
