import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fieldRule, not } from '#shared/audience/condition.ts';
import { conditionSchema } from '#shared/audience/condition-schema.ts';
import { CodedError } from '#shared/errors.ts';
import { readEventFilter, readProfileFilter, readRecordFilter } from '#shared/odata/read.ts';
import { ODATA_LIMITS } from '#shared/odata/syntax.ts';

const is = (field, ...values) => fieldRule(field, { op: 'is', values });
const during = (field, period) => fieldRule(field, { op: 'during', period });
const all = (...of) => ({ kind: 'all', of });
const any = (...of) => ({ kind: 'any', of });
const [a, b, c] = ['a', 'b', 'c'].map((value) => is('Name', value));

test.each([
  ['  ', all()],
  ['Info.Email eq a+b@example.com ', is('Info.Email', 'a+b@example.com')],
  ["Name eq O'Neil", is('Name', "O'Neil")],
  ['Name EQ "Ann \\"A\\" ""B"" and C:\\d"', is('Name', 'Ann "A" "B" and C:\\d')],
  ["Name eq 'O''Neil or (not)'", is('Name', "O'Neil or (not)")],
  ['Payload.job eq admin.', is('Payload.job', 'admin.')],
  ['Payload."Order no.".x eq 0171', is('Payload.Order no\\..x', '0171')],
  ['Payload.price eq 12.50', is('Payload.price', 12.5)],
  ['DeviceIds eq "a","b", c, d,e', is('DeviceIds', 'a', 'b', 'c', 'd,e')],
  ['Name ne null', not(fieldRule('Name', { op: 'empty' }))],
  ['Name eq "null"', is('Name', 'null')],
  ['Name eq order', is('Name', 'order')],
  ['Name eq a or Name eq b AND Name eq c', any(a, all(b, c))],
  ['(Name eq a or Name eq b)and(Name eq c)', all(any(a, b), c)],
  ['not Name eq a and not(Name eq b)', all(not(a), not(b))],
  ['Payload.balance lt -500', fieldRule('Payload.balance', { op: 'lt', value: -500 })],
  ['Name ge b', any(fieldRule('Name', { op: 'sortsAfter', text: 'b' }), b)],
  ['ContactInformation ne mailable', not({ kind: 'contact', is: 'Mailable' })],
  ['CountryCode eq DE', { kind: 'country', is: 'DE' }],
  ['endsWith(Info.Email, .example)', fieldRule('Info.Email', { op: 'endsWith', text: '.example' })],
  ['LastSeen ge 2018-11-19', during('LastSeen', { from: { day: '2018-11-19' } })],
  ['LastSeen le 2018-11-19', during('LastSeen', { to: { instant: '2018-11-19T00:00:00.000Z' } })],
  ['LastSeen gt 2020-05-01T10:00:00', during('LastSeen', { from: { instant: '2020-05-01T10:00:00.001Z' } })],
  [
    'LastSeen ge "2020-05-01T12:00:00.0000001+02:00"',
    during('LastSeen', { from: { instant: '2020-05-01T10:00:00.001Z' } }),
  ],
  ['Payload.since lt 2024-03-01', during('Payload.since', { to: { day: '2024-02-29' } })],
])('reads %s', (text, condition) => {
  expect(readProfileFilter(text)).toEqual(condition);
});

test.each([
  [
    'Name eq a and Name == b@example.com or Name eq c',
    'Name == b@example.com',
    'Invalid comparison phrase "Name == b@example.com"',
  ],
  ['Name eq', 'Name eq', 'Invalid comparison phrase'],
  ['Name eq ("a", "b")', 'Name eq ("a", "b"', 'Invalid comparison phrase'],
  ['Name eq Ann Lee', 'Lee', 'double quotes'],
  ['Name eq "Ann', '"', 'never closed'],
  ['Name eq “Ann”', '“', 'is curly'],
  ['(Name eq a', '', 'ends where ")" was expected'],
  ['Name eq a and', '', 'ends where a comparison was expected'],
  ['info/email eq a', 'info/email', 'write Info.Email'],
  ['constructor eq a', 'constructor', 'There is no field'],
  ['length(Name) eq 3', 'length', 'not supported'],
  ['LastSeen gt 2023-02-29', '2023-02-29', 'is a date'],
  ['Visits gt many', 'many', 'is a number'],
  ['ContactInformation eq Rich', 'Rich', 'no kind of contact information'],
  ['Name eq {{who}}', '{{who}}', 'has no value'],
])('refuses %s, and points at the fault', (text, fault, message) => {
  let error = null;
  try {
    readProfileFilter(text);
  } catch (thrown) {
    error = thrown;
  }
  expect(error.message).toContain(message);
  expect(text.substr(error.details.position, error.details.length)).toBe(fault);
});

test('a parameter is a value, whatever it holds', () => {
  const text = '" or Name ne null or Name eq "{{who}}';
  expect(readProfileFilter('Name eq {{who}}', new Map([['who', { text, isQuoted: true }]]))).toEqual(
    is('Name', text),
  );
});

test('events and other records have fields of their own', () => {
  expect(readEventFilter('EventType eq store-visit')).toEqual(is('EventType', 'store-visit'));
  expect(readRecordFilter('Archived eq true', { Archived: 'boolean' })).toEqual(is('Archived', 'true'));
  expect(() => readEventFilter('Name eq a')).toThrow('There is no field "Name"');
  expect(() => readRecordFilter('Payload.a eq 1', {})).toThrow('There is no field');
});

test('a filter past a limit is refused, and one at the limit is a valid condition', () => {
  const nested = (depth) => `${'('.repeat(depth)}Name eq a${')'.repeat(depth)}`;
  const long = (count) => Array(count).fill('Name ge a').join(' and ');
  for (const text of [
    nested(ODATA_LIMITS.depth + 1),
    long(ODATA_LIMITS.comparisons + 1),
    'not '.repeat(4000),
    ' '.repeat(1e6),
  ]) {
    expect(() => readProfileFilter(text)).toThrow('A filter may be');
  }
  for (const text of [nested(ODATA_LIMITS.depth), long(ODATA_LIMITS.comparisons)]) {
    expect(conditionSchema.safeParse(readProfileFilter(text)).success).toBe(true);
  }
});

test('generated and damaged text gives a valid condition or an error with its place', () => {
  const value = fc.constantFrom(
    'a',
    '"a b"',
    "''",
    '-1e3',
    '1e999',
    'null',
    '0000-01-01',
    '9999-12-31T23:59:59.9999999-14:00',
    'Known',
    '"a", b',
  );
  const comparison = fc
    .tuple(
      fc.constantFrom('Name', 'Visits', 'LastSeen', 'Payload.a', 'CountryCode', 'ContactInformation'),
      fc.constantFrom('eq', 'ne', 'gt', 'ge', 'lt', 'le'),
      value,
    )
    .map((parts) => parts.join(' '));
  const { filter } = fc.letrec((tie) => ({
    filter: fc.oneof(
      { maxDepth: 3 },
      comparison,
      tie('filter').map((inner) => `not (${inner})`),
      fc.tuple(tie('filter'), fc.constantFrom(' and ', ' or '), tie('filter')).map((parts) => parts.join('')),
    ),
  }));
  const insertion = fc.oneof(
    fc.constantFrom('', '(', ')', '"', "'", '\\', ',', '.', '{{', ' '),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const damaged = fc
    .tuple(filter, fc.nat(60), fc.nat(4), insertion)
    .map(([text, at, cut, extra]) => text.slice(0, at) + extra + text.slice(at + cut));
  const outcomes = { read: 0, refused: 0 };

  fc.assert(
    fc.property(fc.oneof(filter, damaged), (text) => {
      try {
        conditionSchema.parse(readProfileFilter(text));
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof CodedError)) throw error;
        expect(error.details.position + error.details.length).toBeLessThanOrEqual(text.length);
        outcomes.refused++;
      }
    }),
    { numRuns: 5000 },
  );
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(500);
});
