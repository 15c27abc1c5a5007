import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fieldRule } from '#shared/audience/condition.ts';
import { lastDays } from '#shared/audience/period.ts';
import { readProfileFilter } from '#shared/odata/read.ts';
import { writeFilter } from '#shared/odata/write.ts';
import { anyCondition, openPopulation } from '../audience/generated.ts';

test.each([
  '',
  'Info.Country eq "United Kingdom", USA',
  'ContactInformation eq Mailable and (CountryCode eq DE or CountryCode eq null)',
  'Name ne null or (Visits ge 2 and not (contains(Info.Company, "a \\"b\\"")))',
  'Payload."Order no." eq "0171" and LastSeen ge 2024-01-01 and LastSeen lt 2024-03-01',
])('%j is written as it was read', (text) => {
  expect(writeFilter(readProfileFilter(text))).toEqual({ text });
});

test.each([
  { kind: 'search', text: 'ann' },
  { kind: 'did', event: {}, times: 'atLeast', count: 1 },
  fieldRule('LastSeen', { op: 'during', period: lastDays(7) }),
])('a rule that OData cannot express is named, not frozen or dropped', (rule) => {
  expect(writeFilter({ kind: 'all', of: [{ kind: 'contact', is: 'Known' }, rule] })).toEqual({
    inexpressible: rule,
  });
});

test('a condition selects the same people after being written and read', async () => {
  const { call } = await openPopulation();
  // A range is written as two comparisons, which two different values of a list could meet.
  const hasNoList = ({ Payload }) => !JSON.stringify(Payload).includes('[');
  const select = (condition) =>
    call('profiles.query', { condition })
      .items.filter(hasNoList)
      .map(({ ProfileId }) => ProfileId);
  let written = 0;
  fc.assert(
    fc.property(anyCondition, (condition) => {
      const { text } = writeFilter(condition);
      // Generated rules also compare Visits with text, which neither the builder nor OData allows.
      if (text === undefined || text.includes('Visits')) return;
      written++;
      expect(select(readProfileFilter(text)), text).toEqual(select(condition));
    }),
    { numRuns: 1500 },
  );
  expect(written).toBeGreaterThan(400);
});
