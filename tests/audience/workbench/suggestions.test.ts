import fc from 'fast-check';
import { expect, test } from 'vitest';
import { suggestKql } from '../../../renderer/audience/workbench/editor/suggest-kql.ts';
import { suggestOData } from '../../../renderer/audience/workbench/editor/suggest-odata.ts';

const vocabulary = {
  catalogue: {
    profile: [
      { path: 'Visits', kind: 'number' },
      { path: 'Payload.Club tier', kind: 'text' },
    ],
    event: [{ path: 'User.Email', kind: 'text' }],
    eventTypes: [
      {
        name: 'order',
        payload: ['amount', 'title', 'shop.city'].map((key) => ({ path: `Payload.${key}`, kind: 'text' })),
      },
    ],
  },
  parameters: { minimum: 'int' },
  values: async (field) => ({ EventType: ['order'], 'Payload.Club tier': ['say "hi"'] })[field] ?? [],
};

/** The text after each choice. */
async function outcomes(suggest, before) {
  const { typed = '', options = [] } = (await suggest(before, vocabulary)) ?? {};
  return options.map(({ label, apply = label }) => before.slice(0, before.length - typed.length) + apply);
}

test.each([
  ['Ev', 'Events'],
  ['Events | project-a', 'Events | project-away'],
  ['Events | where EventType == "or', 'Events | where EventType == "order"'],
  ['Events | where EventType in ("a|(", ', 'Events | where EventType in ("a|(", "order"'],
  ['Events | where PageUri !co', 'Events | where PageUri !contains'],
  ['Events | where Payload.ti', 'Events | where Payload["title"]'],
  ['Events | where Payload.shop.', 'Events | where Payload.shop.city'],
  ['Events | where User.', 'Events | where User.Email'],
  ['Events | summarize dc', 'Events | summarize dcount('],
  ['Events | take {{mi', 'Events | take {{minimum}}'],
  ['let a = Events; Events | join kind=inner (', 'let a = Events; Events | join kind=inner (a'],
  ['Events | join kind=le', 'Events | join kind=leftanti'],
])('KQL %j can become %j', async (before, after) => {
  expect(await outcomes(suggestKql, before)).toContain(after);
});

test.each([
  'Events | take {{minimum}} | summarize Total = count() by DeviceId | where abs(',
  'let a = Events | summarize Total = count() by DeviceId; Events | where DeviceId in (a | project ',
  'let a = Events | summarize Total = count() by DeviceId | sort by ',
])('after %j the columns are those of the step before', async (before) => {
  const found = await outcomes(suggestKql, before);
  expect(found).toContain(`${before}Total`);
  expect(found).not.toContain(`${before}EventTime`);
  expect(found).not.toContain(`${before}dcount(`);
});

test.each(['Events // wh', 'Events | where Value has "Ev', 'Events | where EventTime > ago(7d'])(
  'nothing is suggested after %j',
  async (before) => {
    expect(await outcomes(suggestKql, before)).toEqual([]);
  },
);

test.each([
  ['Vi', 'Visits'],
  ['Visits g', 'Visits ge'],
  ['Visits ge 2 a', 'Visits ge 2 and'],
  ['Visits ge 2 AND not (Pay', 'Visits ge 2 AND not (Payload."Club tier"'],
  ['Payload."Club tier" eq "a or b", "s', 'Payload."Club tier" eq "a or b", "say \\"hi\\""'],
  ['ContactInformation eq M', 'ContactInformation eq Mailable'],
])('OData %j can become %j', async (before, after) => {
  expect(await outcomes(suggestOData, before)).toContain(after);
});

test('any text gets suggestions that replace only its end', async () => {
  const piece = fc.constantFrom(
    ...'Events|where|let|Payload|EventType|eq|and|1'.split('|'),
    ...'|();"\'.=,\\/{ \n',
  );
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: piece, maxLength: 20 }), async (before) => {
      for (const suggest of [suggestKql, suggestOData])
        expect(before.endsWith((await suggest(before, vocabulary))?.typed ?? '')).toBe(true);
    }),
    { numRuns: 500 },
  );
});
