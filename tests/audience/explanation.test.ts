import fc from 'fast-check';
import { expect, test } from 'vitest';
import { not } from '#shared/audience/condition.ts';
import { nodesOf } from '#shared/audience/explanation.ts';
import { anyAsOf, anyCondition, anyRule, openPopulation } from './generated.ts';
import { didOrder, openShop } from './shop.ts';

test('at every node, the explanation, the count and the list agree, also through a segment', async () => {
  const { call, people } = await openPopulation(40);
  const saved = fc
    .sample(anyCondition, 6)
    .map((Condition, index) => call('segments.create', { Name: `Segment ${index}`, Condition }));
  const inSegment = fc.constantFrom(...saved.map(({ SegmentId: id }) => ({ kind: 'segment', id })));
  const conditions = fc.record({
    kind: fc.constantFrom('all', 'any'),
    of: fc.array(fc.oneof(anyCondition, inSegment, inSegment.map(not)), { minLength: 1, maxLength: 3 }),
  });

  fc.assert(
    fc.property(conditions, fc.constantFrom(...people), anyAsOf, (condition, { ProfileId }, asOf) => {
      const listOf = (node) => call('profiles.query', { condition: node, asOf }).items;
      function expectAgreement(node, explained) {
        expect(explained.holds).toBe(listOf(node).some((each) => each.ProfileId === ProfileId));
        const inner =
          node.kind === 'segment' ? saved.find(({ SegmentId }) => SegmentId === node.id).Condition : node.of;
        for (const [index, part] of [inner ?? []].flat().entries())
          expectAgreement(part, [explained.of].flat()[index]);
      }
      expectAgreement(condition, call('rules.explain', { ProfileId, condition, asOf }).items[0].explanation);

      const [counts] = call('rules.count', { condition, asOf }).items;
      const nodes = nodesOf(condition);
      expect(counts.everyone).toBe(people.length);
      expect(counts.nodes.map(({ alone }) => alone)).toEqual(nodes.map((node) => listOf(node).length));
      let place = 1;
      for (const [index, part] of condition.of.entries()) {
        expect(counts.nodes[place].soFar).toBe(
          listOf({ ...condition, of: condition.of.slice(0, index + 1) }).length,
        );
        place += nodesOf(part).length;
      }
    }),
    { numRuns: 150 },
  );
});

test('the numbers that an event rule shows are those that decide it', async () => {
  const { call, people } = await openPopulation(20);
  const counted = anyRule.filter(({ kind }) => kind === 'did' || kind === 'total');
  fc.assert(
    fc.property(counted, fc.constantFrom(...people), anyAsOf, (rule, { ProfileId }, asOf) => {
      const explain = (condition) =>
        call('rules.explain', { ProfileId, condition, asOf }).items[0].explanation;
      const { eventCount, outsideCount, total = null } = explain(rule).evidence;
      const exactly = (count, period) =>
        explain({ kind: 'did', event: rule.event, period, times: 'exactly', count }).holds;
      expect(exactly(eventCount, rule.period)).toBe(true);
      expect(exactly(eventCount + outsideCount)).toBe(true);
      if (total !== null)
        expect(explain({ ...rule, test: { op: 'between', min: total, max: total } }).holds).toBe(true);
    }),
    { numRuns: 200 },
  );
});

test('a sequence shows the pair that met it, and a first time that one event', async () => {
  const { call } = await openShop({ Ana: ['2025-01-01', '2025-02-01', '2025-02-03', '2025-03-09'] });
  const [{ ProfileId }] = call('profiles.query').items;
  const daysBehind = (condition) =>
    call('rules.explain', { ProfileId, condition }).items[0].explanation.evidence.events.map(
      ({ EventTime }) => EventTime.slice(0, 10),
    );
  const { event } = didOrder();

  expect(daysBehind({ kind: 'sequence', event, next: event, maxMinutes: 3 * 1440 })).toEqual([
    '2025-02-01',
    '2025-02-03',
  ]);
  expect(daysBehind({ kind: 'occasion', event, which: 'first', period: { from: { daysAgo: 7 } } })).toEqual([
    '2025-01-01',
  ]);
});
