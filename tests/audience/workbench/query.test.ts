import { expect, test } from 'vitest';
import { readValue } from '../../../renderer/audience/workbench/parameters/typed-value.ts';
import { examplesFor } from '../../../renderer/audience/workbench/query/examples.ts';
import { openQuery, withEdit } from '../../../renderer/audience/workbench/query/open-query.ts';
import { chartsOf } from '../../../renderer/audience/workbench/result/charts-of.ts';
import { openPopulation } from '../generated.ts';

const written = (Query, Type = 'Events') =>
  openQuery('new', undefined, withEdit(undefined, undefined, { Type, Query }));

test.each([
  ['Events | where EventType == {{kind}} | take {{rows}}', { kind: 'string', rows: 'int' }],
  ['Events | where EventTime > ago({{age}}) and EventTime < {{end}}', { age: 'timespan', end: 'datetime' }],
  ['Events | where Payload.amount >= {{least}} // {{no}}', { least: 'double' }],
  ['Events | where PageUri == "http://a/{{no}}" or Value == {{constructor}}', { constructor: 'string' }],
  [
    'Info.Website eq http://a.example and LastSeen ge {{day}} and Visits eq {{n}}',
    { day: 'datetime', n: 'int' },
    'Profiles',
  ],
])('the parameters of %s get types that fit', (query, types, type) => {
  const { template, fault, lacking } = written(query, type);
  expect(template.Parameters).toEqual(types);
  expect(fault).toBeNull();
  expect(lacking).toBe(Object.keys(types)[0]);
});

test('a parameter in quotes or with a digit is a fault in its place', () => {
  expect(written('Events | where Value == "{{text}}"').fault).toMatchObject({ position: 24, length: 10 });
  expect(written('Events | take {{top10}}').fault).toMatchObject({ position: 14, length: 9 });
});

test('an edit keeps a parameter that was only declared, and notices a newer save', () => {
  const saved = {
    Type: 'Events',
    Query: 'Events | take {{rows}}',
    Parameters: { rows: 'long', spare: 'bool' },
  };
  const draft = withEdit(saved, undefined, { Query: 'Events' });
  const query = openQuery('id', saved, draft);
  expect(query.template.Parameters).toEqual({ spare: 'bool' });
  expect(query).toMatchObject({ isChanged: true, isOvertaken: false });
  expect(openQuery('id', { ...saved, Query: 'Events | take 1' }, draft).isOvertaken).toBe(true);
  expect(withEdit(saved, draft, { Query: saved.Query })).toEqual({ values: {} });
});

test.each([
  ['double', '1 234,5', 1234.5],
  ['int', '1,5', ''],
  ['int', '3000000000', ''],
  ['long', '9007199254740993', '9007199254740993'],
  ['datetime', '2025-03-01 12:00', '2025-03-01 12:00'],
  ['datetime', '3/4/2025', ''],
  ['timespan', '7d', '7d'],
  ['timespan', '12h', '12h'],
  ['timespan', '1.12:00:00', '1.12:00:00'],
  ['guid', 'abc', ''],
])('a %s typed as %j is %j', (type, text, value) => {
  expect(readValue(type, text, 'sv')).toBe(value);
});

test.each([
  ['Events | where EventTime > {{value}}', '3/4/2025'],
  ['Events | where todouble(Value) > {{value}}', '1,500'],
])('in %s, an ambiguous value that was typed for another type is asked for again', (Query, value) => {
  const draft = withEdit(undefined, { values: { value } }, { Query });
  expect(openQuery('new', undefined, draft).lacking).toBe('value');
});

test('every example finds something in the workspace that it is made for', async () => {
  const { call } = await openPopulation();
  const [catalogue] = call('profiles.fields', {}).items;
  const examples = examplesFor(catalogue, call('profiles.overview', {}).items[0].lastDay);
  expect(examples).toHaveLength(7);
  for (const { key, template, values } of examples)
    expect(
      call('definitions.preview', { definition: template, parameters: values }).total,
      key,
    ).toBeGreaterThan(0);
});

function chartedValues(type, rows, total = rows.length) {
  const columns = [
    { name: 'at', type },
    { name: 'n', type: 'real' },
  ];
  const [chart] = chartsOf({ columns, items: rows.map(([at, n]) => ({ at, n })), total });
  return chart?.points.map(({ value }) => value);
}
const daily = (...days) => days.map((day, index) => [`${day}T00:00:00Z`, index + 1]);

test('a chart over time is in order, and shows its gaps', () => {
  expect(chartedValues('datetime', daily('2025-03-23', '2025-03-02', '2025-03-09'))).toEqual([2, 3, null, 1]);
  expect(chartedValues('datetime', daily('2024-12-01', '2025-01-01', '2025-03-01'))).toEqual([1, 2, null, 3]);
});

test('no chart is drawn that would mislead', () => {
  const pair = (label, value) => [
    ['a', 1],
    [label, value],
  ];
  expect(chartedValues('string', pair('b', 2))).toEqual([1, 2]);
  expect(chartedValues('string', pair('b', 2), 3)).toBeUndefined();
  expect(chartedValues('string', pair('b', -2))).toBeUndefined();
  expect(chartedValues('string', pair('a', 2))).toBeUndefined();
  expect(
    chartedValues('datetime', [...daily('2025-03-02', '2025-04-09'), ['2025-03-02T00:00:01Z', 1]]),
  ).toBeUndefined();
});
