import { expect, test } from 'vitest';
import { z } from 'zod';
import { breaksOf, Facts } from './facts.ts';
import { addSchema } from './sources/schemas.ts';

const FIELDS = {
  id: z.int(),
  mode: z.enum(['copy', 'move']).optional(),
  to: z.object({ id: z.int() }).optional(),
};

function factsOf(fields) {
  const facts = new Facts();
  addSchema(facts, 'content.move input', z.object(fields));
  return facts;
}

/** Through text, as the recorded files go. */
const breaksWith = (fields) => breaksOf(Facts.parse(String(factsOf(FIELDS))), factsOf(fields));
const { to, ...withoutTo } = FIELDS;

test.each([
  ['removing a field', withoutTo, 'content.move input.to: removed or renamed'],
  ['renaming one', { ...withoutTo, target: to }, 'content.move input.to: removed or renamed'],
  [
    'retyping one',
    { ...FIELDS, id: z.string() },
    'content.move input.id: was integer | required, and is now string | required',
  ],
  [
    'dropping a choice',
    { ...FIELDS, mode: z.enum(['copy']).optional() },
    'content.move input.mode: was "copy" | "move", and is now "copy"',
  ],
  ['requiring an optional field', { ...FIELDS, to: to.unwrap() }, 'content.move input.to: newly required'],
  ['adding a required one', { ...FIELDS, name: z.string() }, 'content.move input.name: newly required'],
])('%s is a break', (_, fields, message) => {
  expect(breaksWith(fields)).toEqual([message]);
});

test.each([
  ['an optional field, with required ones inside', { ...FIELDS, from: to }],
  ['a choice', { ...FIELDS, mode: z.enum(['copy', 'move', 'link']).optional() }],
  ['another type, or a default', { ...FIELDS, id: z.int().or(z.string()).default(1) }],
])('adding %s is none', (_, fields) => {
  expect(breaksWith(fields)).toEqual([]);
});

test('an answer may gain a field but no second type, and a command no required flag or argument', () => {
  const breaks = (before, after, isAnswer) => breaksOf(Facts.parse(before), Facts.parse(after), isAnswer);
  expect(breaks('json.id: number', 'json.id: number | string\njson.name: string', true)).toEqual([
    'json.id: was number, and is now number | string',
  ]);
  expect(
    breaks(
      'sitedeck a',
      'sitedeck a\nsitedeck a --to: required\nsitedeck a(1): required\nsitedeck b(1): required',
    ),
  ).toEqual(['sitedeck a --to: newly required', 'sitedeck a(1): newly required']);
});
