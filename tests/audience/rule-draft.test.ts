import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EVERYONE, fieldRule } from '#shared/audience/condition.ts';
import { conditionSchema } from '#shared/audience/condition-schema.ts';
import { nodesOf } from '#shared/audience/explanation.ts';
import { newGroup, newRow, openDraft, readDraft } from '../../renderer/audience/rules/draft/draft.ts';
import { entriesIn } from '../../renderer/audience/rules/draft/pasted-list.ts';
import { copyOf } from '../../renderer/audience/rules/draft/tree.ts';
import { readNumber, writeNumber } from '../../renderer/audience/rules/draft/typed-number.ts';
import { usableIn } from '../../renderer/audience/rules/draft/usable-segments.ts';
import { anyCondition, openPopulation } from './generated.ts';
import { didOrder } from './shop.ts';

test('any saved condition opens without problems, and saves back no larger and with the same members', async () => {
  const { call } = await openPopulation();
  const membersOf = (condition) =>
    call('profiles.query', { condition }).items.map(({ ProfileId }) => ProfileId);
  fc.assert(
    fc.property(anyCondition, (saved) => {
      const { condition, problems } = readDraft(copyOf(openDraft(saved)));
      expect(problems.size).toBe(0);
      expect(membersOf(conditionSchema.parse(condition))).toEqual(membersOf(saved));
      expect(nodesOf(condition).length).toBeLessThanOrEqual(nodesOf(saved).length);
    }),
    { numRuns: 1000 },
  );
});

const mailable = { kind: 'contact', is: 'Mailable' };
const order = (...conditions) => ({ type: 'order', where: newGroup('all', conditions) });

test.each([
  ['no subject', null, 'unfinished'],
  ['no value', fieldRule('Name', { op: 'is', values: [] }), 'unfinished'],
  ['only blanks', fieldRule('Name', { op: 'contains', text: ' ' }), 'unfinished'],
  ['no number', fieldRule('Visits', { op: 'ge', value: Number.NaN }), 'unfinished'],
  ['half a date', fieldRule('LastSeen', { op: 'during', period: { from: { day: '' } } }), 'unfinished'],
  ['no country', { kind: 'country', anyOf: [] }, 'unfinished'],
  ['no segment', { kind: 'segment', id: '' }, 'unfinished'],
  ['an empty list', { kind: 'list', entries: [] }, 'unfinished'],
  ['half a time', didOrder({ event: order(), count: 1.5 }), 'unfinished'],
  ['its ends swapped', fieldRule('Visits', { op: 'between', min: 5, max: 2 }), 'backwards'],
])('a rule with %s is marked and left out, and so is a group of nothing else', (_, rule, problem) => {
  const row = newRow(rule);
  const { condition, problems } = readDraft(newGroup('all', [newRow(mailable), newGroup('any', [row])]));
  expect([...problems]).toEqual([[row.id, problem]]);
  expect(condition).toEqual(mailable);
});

test('an event rule is not counted while one of its conditions is unfinished', () => {
  const blank = newRow();
  const event = order(newRow(fieldRule('PageUri', { op: 'empty' })), blank);
  const { condition, problems } = readDraft(newGroup('all', [newRow(didOrder({ event }))]));
  expect([...problems.keys()]).toEqual([blank.id]);
  expect(condition).toEqual(EVERYONE);
});

test('a segment is not offered itself, nor any that leads back to it', () => {
  const segment = (SegmentId, id) => ({ SegmentId, Condition: id ? { kind: 'segment', id } : EVERYONE });
  const all = [segment('c', 'b'), segment('b', 'a'), segment('a', 'd'), segment('d'), segment('e', 'd')];
  expect(usableIn(all[2], all).map(({ SegmentId }) => SegmentId)).toEqual(['d', 'e']);
});

test('a list is read however it was pasted', () => {
  const pasted =
    'a@x.example\r\n\r\n"Ek, Bo" <b@x.example>; c@x.example d@x.example\t"00042",till 7\na@x.example ';
  expect(entriesIn(pasted)).toEqual([
    'a@x.example',
    'b@x.example',
    'c@x.example',
    'd@x.example',
    '00042',
    'till 7',
  ]);
});

test.each([
  ['1,000', 'en', 1000],
  ['1,000', 'sv', 1],
  ['12,5', 'en', 12.5],
  ['0,125', 'en', 0.125],
  ['−1 200,5', 'sv', -1200.5],
  ['0', 'en', 0],
  ['', 'en', Number.NaN],
  ['12 kr', 'sv', Number.NaN],
])('"%s" typed in %s is %d, and is written so that it reads the same', (text, locale, number) => {
  expect(readNumber(text, locale)).toBe(number);
  expect(readNumber(writeNumber(number, locale), locale)).toBe(number);
});
