import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EVERYONE, fieldRule, not } from '#shared/audience/condition.ts';
import { conditionSchema } from '#shared/audience/condition-schema.ts';
import { lastDays } from '#shared/audience/period.ts';
import { newGroup, newRow, openDraft, readDraft } from '../../../renderer/audience/rules/draft/draft.ts';
import { textOf, withText } from '../../../renderer/audience/workbench/builder/rule-text.ts';
import { anyCondition, openPopulation } from '../generated.ts';
import { didOrder } from '../shop.ts';

const typed = (text, root = openDraft(EVERYONE)) => readDraft(withText(root, text)).condition;
const between = (field, min, max) => fieldRule(field, { op: 'between', min, max });

test.each([
  ['Visits ge 2 and Visits le 5', between('Visits', 2, 5)],
  ['not (Visits le 5 and Visits ge 2)', not(between('Visits', 2, 5))],
  [
    'LastSeen ge 2025-01-01 and LastSeen lt 2025-02-01',
    fieldRule('LastSeen', {
      op: 'during',
      period: { from: { day: '2025-01-01' }, to: { day: '2025-01-31' } },
    }),
  ],
])('%s is one rule', (text, rule) => {
  expect(typed(text)).toEqual(rule);
});

test.each([
  'Visits ge 2 or Visits le 5',
  'Visits gt 2 and Visits le 5',
  'FirstSeen ge 2025-01-01 and LastSeen lt 2025-02-01',
  'Payload.sizes ge 2 and Payload.sizes le 5',
])('%s stays two rules', (text) => {
  expect(typed(text).of).toHaveLength(2);
});

test('a range on a payload field stays one, also when the text passes through other rules', () => {
  const halfway = withText(openDraft(between('Payload.age', 20, 30)), 'Payload.age ge 20');
  expect(typed('Payload.age ge 20 and Payload.age le 35', halfway)).toEqual(between('Payload.age', 20, 35));
});

test('a faulty text is kept with its place, and leaves the rules alone', () => {
  const root = withText(openDraft(between('Visits', 1, 2)), 'Visits ge many');
  expect(textOf(root)).toMatchObject({ text: 'Visits ge many', fault: { position: 10, length: 4 } });
  expect(readDraft(root).condition).toEqual(between('Visits', 1, 2));
});

test('every rule that OData cannot express is named, and a half-filled one is not dropped', () => {
  const obstacles = [not(didOrder()), fieldRule('LastSeen', { op: 'during', period: lastDays(7) })];
  const root = openDraft({ kind: 'all', of: [between('Visits', 1, 2), not({ kind: 'any', of: obstacles })] });
  expect(textOf(root)).toEqual({ obstacles });
  expect(textOf(newGroup('all', [newRow(between('Visits', 1, Number.NaN))]))).toEqual({ obstacles: [] });
  expect(textOf(newGroup('all', [newRow()]))).toEqual({ text: '', fault: null });
});

test('rules select the same people after their text has been edited', async () => {
  const { call } = await openPopulation();
  const membersOf = (condition) =>
    call('profiles.query', { condition: conditionSchema.parse(condition) }).items.map(
      ({ ProfileId }) => ProfileId,
    );
  let edited = 0;
  fc.assert(
    fc.property(anyCondition, (condition) => {
      const root = openDraft(condition);
      const { text } = textOf(root);
      const next = text === undefined ? null : withText(root, `${text} `);
      // The generator also compares numbers and dates with words, which the builder cannot.
      if (!next || /is a (number|date)/.test(next.written.fault?.message)) return;
      expect(next.written.fault).toBeNull();
      edited++;
      expect(membersOf(readDraft(next).condition)).toEqual(membersOf(condition));
    }),
    { numRuns: 1000 },
  );
  expect(edited).toBeGreaterThan(100);
});
