import type { Database } from '#core/database/database.ts';
import { type Condition, not } from '#shared/audience/condition.ts';
import { TRAIT_LIMITS, type Trait, type Traits } from '#shared/audience/segment-study.ts';
import type { SqlEngine } from '../../query/sql-engine.ts';
import { leavesOf } from '../leaves.ts';
import { memberIds } from '../member-ids.ts';
import { type Candidate, countCandidates } from './candidates.ts';
import { topicsOfRule } from './topics.ts';

const MAX_TRAITS = 12;
const MAX_PER_TOPIC = 3;
/** The risk that a segment picked at random shows any trait at all. */
const FALSE_ALARM_RISK = 0.01;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

export function findTraits(db: Database, engine: SqlEngine, condition: Condition): Traits {
  const [members, others] = [memberIds(engine, condition), memberIds(engine, not(condition))];
  const isSampled = Math.max(members.length, others.length) > TRAIT_LIMITS.sample;
  const summary = { id: 'traits', members: members.length, others: others.length, isSampled } as const;
  if (Math.min(members.length, others.length) < TRAIT_LIMITS.smallestGroup)
    return { ...summary, traits: null };

  const samples = [sample(members), sample(others)] as const;
  const isInRule = topicsOfRule(leavesOf(db, condition));
  const candidates = countCandidates(db, samples, engine.vantage).filter(({ topic }) => !isInRule(topic));
  return { ...summary, traits: strongest(candidates, samples[0].length, samples[1].length) };
}

/** One from each equal stretch of the list, at a place that varies so that no period in the data lines up with it. */
function sample(ids: number[]): number[] {
  const stretch = ids.length / TRAIT_LIMITS.sample;
  if (stretch <= 1) return ids;
  return Array.from({ length: TRAIT_LIMITS.sample }, (_, index) => {
    const [start, end] = [Math.floor(index * stretch), Math.floor((index + 1) * stretch)];
    return ids[start + Math.floor(((index * GOLDEN_RATIO) % 1) * (end - start))] ?? [];
  }).flat();
}

function strongest(candidates: Candidate[], members: number, others: number): Trait[] {
  // The more things are tried, the more evidence each needs (Bonferroni, with the Chernoff bound on its chance).
  const needed = Math.log((2 * candidates.length) / FALSE_ALARM_RISK);
  const gap = ({ memberShare, otherShare }: Trait): number => Math.abs(memberShare - otherShare);
  const found = candidates
    .filter(({ counts }) => evidence(counts, [members, others]) >= needed)
    .map(({ topic, condition, counts }) => ({
      topic,
      trait: { condition, memberShare: counts[0] / members, otherShare: counts[1] / others },
    }))
    .filter(({ trait }) => isWorthTelling(trait))
    .sort((a, b) => gap(b.trait) - gap(a.trait));
  return [...Map.groupBy(found, ({ topic }) => topic).values()]
    .flatMap((ofTopic) => ofTopic.slice(0, MAX_PER_TOPIC).map(({ trait }) => trait))
    .sort((a, b) => gap(b) - gap(a))
    .slice(0, MAX_TRAITS);
}

/** The log-likelihood ratio of two shares against one that is common to both groups. */
function evidence([a, b]: [number, number], [sizeA, sizeB]: [number, number]): number {
  const part = (count: number, size: number): number => (count === 0 ? 0 : count * Math.log(count / size));
  const likelihood = (count: number, size: number): number => part(count, size) + part(size - count, size);
  return likelihood(a, sizeA) + likelihood(b, sizeB) - likelihood(a + b, sizeA + sizeB);
}

/** In large groups even a trifle is certain. It takes five points, or one point and twice the share. */
function isWorthTelling({ memberShare, otherShare }: Trait): boolean {
  const [low, high] = [Math.min(memberShare, otherShare), Math.max(memberShare, otherShare)];
  return high - low >= 0.05 || (high - low >= 0.01 && high >= 2 * low);
}
