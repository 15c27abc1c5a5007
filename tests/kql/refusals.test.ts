import { describe, expect, test } from 'vitest';
import { check } from '#shared/kql/check.ts';
import { accessorOf } from '#shared/kql/completion.ts';
import { refusalOf, tuplesOf } from './support.ts';

test.each([
  ['', '', /empty/],
  ['Events | where', '', /ends too soon/],
  [
    'Events | make-series n = count() on EventTime step 1d',
    'make-series',
    /operator 'make-series' is not supported/,
  ],
  ['Events | top-nested 3 of DeviceId by count()', 'top-nested', /not supported/],
  ['Events | project-keep DeviceId', 'project-keep', /not supported/],
  ['Events | project-awayValue', 'Value', /not expected/],
  ['Events | where Value == "|" // |\n| render piechart', 'render', /^Line 2, column 3: /],
  ['Events | Where true', 'Where', /Did you mean 'where'/],
  ['range x from 1 to 3 step 1', 'range', /not supported/],
  ['.drop table Events', '.drop', /not supported/],
  ['let f = (x:long) { x }; print f(1)', '(', /User-defined functions/],
  ['let t = materialize(Events); t', 't', /no table/],
  [
    'Events | extend geo_distance_2points(1, 2, 3, 4)',
    'geo_distance_2points',
    /function .* is not supported/,
  ],
  ['print constructor(1)', 'constructor', /not supported/],
  ['Events | summarize stdev(1)', 'stdev', /not supported/],
  ['Events | join kind=fullouter Events on DeviceId', 'fullouter', /not supported/],
  ['Events | join hint.strategy=shuffle Events on DeviceId', 'hint.strategy', /not supported/],
  ['union withsource=s Events', 'withsource', /not supported/],
  ['Events | where Value like "a"', 'like', /not supported/],
  ['print decimal(1)', 'decimal(1)', /not supported/],
  ['events', 'events', /Did you mean 'Events'/],
  ['Events | where deviceId == "a"', 'deviceId', /Did you mean 'DeviceId'/],
  ['Events | where Value = "a"', '=', /Compare with ==/],
  ['Events | where true && true', '&&', /Write 'and'/],
  ['Events | where Value == "a', '"', /not closed/],
  ['Events | where Payload.title == "a"', 'title', /write \['title'\]/],
  ['Events | summarize first = min(EventTime)', 'first', /write \['first'\]/],
  ['Events | extend kind = 1', 'kind', /write \['kind'\]/],
  ['Events | where Value', 'Value', /type string, where bool is expected/],
  ['Events | where Value == 1', '==', /string and long/],
  ['Events | where EventTime > "2026-01-01"', '>', /datetime and string/],
  ['Events | where Value in (Payload.tags)', 'Payload.tags', /set_has_element/],
  ['Events | where count() > 1', 'count', /belongs in summarize/],
  ['Events | summarize sum(Payload.amount)', 'sum(Payload.amount)', /Cast the dynamic value/],
  ['Events | summarize count() + strlen(Value)', 'Value', /inside an aggregate/],
  ['Events | project a = 1, a = 2', 'a', /already/],
  ['Events | take -1', '-1', /0 or more/],
  ['let unused = nothing; Events', 'nothing', /no column/],
  ['print 9223372036854775808', '9223372036854775808', /cannot be read/],
  ['print datetime(2023-02-29)', 'datetime(2023-02-29)', /cannot be read/],
  [String.raw`print "a" matches regex "\d"`, String.raw`\d`, /put @ before/],
  ['print "a" matches regex "(?=a)"', '"(?=a)"', /RE2/],
  ['print "a" matches regex "(abcdefghij){900}"', '"(abcdefghij){900}"', /too large/],
  ['Events | where "a" matches regex Value', 'Value', /literal or a parameter/],
  ['print datetime_diff("fortnight", now(), now())', '"fortnight"', /one of year/],
  ['print format_datetime(now(), "yyyyQ")', '"yyyyQ"', /'Q'/],
  ['datatable(a:long, b:long)[1, 2, 3]', '3', /needs 2 values/],
  ['datatable(a:int)[3000000000]', '3000000000', /does not fit/],
])('%s is refused at %j', (query, at, message) => {
  expect(refusalOf(query)).toEqual({ code: 'invalid-input', at, message: expect.stringMatching(message) });
});

describe('parameters', () => {
  const one = (type, value) => ({ p: { type, value } });

  test.each([
    ['bool', 'TRUE', true],
    ['bool', false, false],
    ['int', '7', 7],
    ['long', '9007199254740993', '9007199254740993'],
    ['double', 2, 2],
    ['decimal', '19.95', 19.95],
    ['string', 12, '12'],
    ['string', '', ''],
    ['datetime', '2026-01-02T03:04:05+01:00', '2026-01-02T02:04:05Z'],
    ['timespan', '36h', '1.12:00:00'],
    ['timespan', '1.12:00:00', '1.12:00:00'],
    ['guid', '0F8FAD5B-D9CB-469F-A165-70867728950E', '0f8fad5b-d9cb-469f-a165-70867728950e'],
  ])('a %s is read from %j', (type, value, result) => {
    expect(tuplesOf('print {{p}}', one(type, value))).toEqual([[result]]);
  });

  test('can be a count, a pattern or a cell', () => {
    const table = 'datatable(x:long)[1, {{p}}, 3]';
    expect(tuplesOf(`${table} | top {{p}} by x`, one('int', 2))).toEqual([[3], [2]]);
    expect(tuplesOf(`${table} | take {{ p }} | count`, one('long', 2))).toEqual([[2]]);
    expect(tuplesOf('print "ab" matches regex {{p}}', one('string', '^a'))).toEqual([[true]]);
  });

  test.each([
    ['print {{p}}', one('int', 1.5), /type int/],
    ['print {{p}}', one('int', 2 ** 31), /type int/],
    ['print {{p}}', one('long', 2 ** 60), /type long/],
    ['print {{p}}', one('datetime', 'soon'), /type datetime/],
    ['print {{p}}', one('long'), /needs a value/],
    ['print {{p}}', { P: { type: 'long', value: 1 } }, /Did you mean 'P'/],
    ['Events | take {{p}}', one('string', '1 | count'), /type string/],
    ['Events | take {{p}}', one('int', -1), /0 or more/],
  ])('%s refuses %j', (query, parameters, message) => {
    expect(refusalOf(query, parameters)).toMatchObject({
      at: '{{p}}',
      message: expect.stringMatching(message),
    });
  });

  test('is not looked for inside quotes', () => {
    expect(refusalOf('print "{{p}}"', one('string', 'a')).message).toMatch(/without quotes/);
  });
});

describe('check', () => {
  test('needs only the types of parameters, and gives the columns', () => {
    expect(
      check('Events | top {{n}} by EventTime | project DeviceId, {{n}}', { n: { type: 'int' } }).shape,
    ).toEqual({
      columns: [
        { name: 'DeviceId', type: 'string' },
        { name: 'Column1', type: 'int' },
      ],
      aggregates: false,
      keepsDeviceId: true,
    });
  });

  test('gives the place of a fault', () => {
    expect(check('Events | where Nothing').problem).toMatchObject({ position: 15, length: 7 });
  });

  test.each([
    ['Events | distinct DeviceId', false, true],
    ['Events | summarize count() by DeviceId', true, true],
    ['Events | count', true, false],
    ['Events | project DeviceId = 1', false, false],
    ['Events | where DeviceId in (Events | summarize by DeviceId)', false, true],
    ['Events | join kind=inner (Events | summarize count() by DeviceId) on DeviceId', true, true],
  ])('%s: aggregates %s, keeps DeviceId %s', (query, aggregates, keepsDeviceId) => {
    expect(check(query).shape).toMatchObject({ aggregates, keepsDeviceId });
  });
});

test.each(['amount', 'title', 'two words', 'å"\\\n'])(
  'the accessor offered for the key %j reaches it',
  (key) => {
    const json = { type: 'string', value: JSON.stringify({ [key]: 1 }) };
    expect(tuplesOf(`print x = parse_json({{json}})${accessorOf(key)}`, { json })).toEqual([[1]]);
  },
);
