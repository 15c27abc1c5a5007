import fc from 'fast-check';
import { expect, test } from 'vitest';
import { not } from '#shared/audience/condition.ts';
import { CONTACT_KINDS } from '#shared/audience/profile.ts';
import { fromProfileFilter, toProfileFilter } from '../../../electron/audience/segments/profile-filter.ts';
import { anyCondition } from '../generated.ts';
import { matching, openAudience } from '../support.ts';

const text = (Field, Value) => ({ Text: { Field, Method: 'IsExactly', Value } });

test("a filter of facets is stored in Insight's spelling, and nothing else is", async () => {
  const { call, db } = await openAudience();
  const facets = matching({ contact: ['Known'], countries: ['DE'], lastSeen: 'week' });
  const saved = call('segments.create', { Name: 'In', Condition: facets });
  call('segments.create', { Name: 'Out', Condition: not(facets) });

  expect(saved).toMatchObject({ Condition: facets, Scope: null, ProfileQuery: null, Filters: null });
  expect(saved.ProfileFilter.Rules).toEqual([
    text('ContactInformation', 'Known'),
    { And: {} },
    text('Country', 'DE'),
    { And: {} },
    { Date: { Field: 'LastSeen', Method: 'Within', Values: ['OneWeek'] } },
  ]);
  expect(db.prepare('SELECT profile_filter IS NULL, condition IS NULL FROM segments').raw().all()).toEqual([
    [0, 1],
    [1, 0],
  ]);
});

test("every choice of Insight's facets goes there and back", () => {
  const facets = fc.record({
    search: fc.string(),
    contact: fc.subarray([...CONTACT_KINDS]),
    countries: fc.subarray(['DE', 'SE', 'atlantis']),
    lastSeen: fc.constantFrom(null, 'today', 'week', 'month', 'quarter', 'year'),
  });
  fc.assert(
    fc.property(facets.map(matching), (condition) => {
      expect(fromProfileFilter(JSON.parse(JSON.stringify(toProfileFilter(condition))))).toEqual(condition);
    }),
    { numRuns: 300 },
  );
});

test('any rule is read back as it was saved, in whichever form it is stored', async () => {
  const { call } = await openAudience();
  const { SegmentId } = call('segments.create', { Name: 'Any', Condition: matching({}) });
  fc.assert(
    fc.property(anyCondition, (Condition) => {
      expect(call('segments.save', { SegmentId, Condition }).Condition).toEqual(
        JSON.parse(JSON.stringify(Condition)),
      );
    }),
  );
});

test('a rule that is not understood is refused, never skipped', () => {
  expect(() => fromProfileFilter({ Rules: [text('Colour', 'Red')] })).toThrow(/unknown rule.*Colour/);
});
