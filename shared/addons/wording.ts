import type { Demand, ManualStep, Notice, Obstacle, Refusal } from './plan.ts';
import { knownRange } from './range.ts';
import { compareVersions, normalizeVersion } from './version.ts';

const MAX_LISTED = 6;

/** Looks up a text under `words` in the add-ons locale. The command line and the console share them. */
export type Say = (key: string, values?: Record<string, string | number>) => string;

export function describeRange(range: string, say: Say): string {
  const { min, max } = knownRange(range);
  if (min?.inclusive && max && compareVersions(min.version, max.version) === 0) {
    return normalizeVersion(min.version);
  }
  const bounds = [
    min && say(min.inclusive ? 'range.from' : 'range.above', { version: normalizeVersion(min.version) }),
    max && say(max.inclusive ? 'range.upTo' : 'range.below', { version: normalizeVersion(max.version) }),
  ];
  return bounds.filter(Boolean).join(', ') || say('range.any');
}

export function describeNotice(notice: Notice, say: Say): string {
  if (notice.kind === 'unreadable') return say('notice.unreadable', notice);
  const values = 'range' in notice ? { ...notice, range: describeRange(notice.range, say) } : notice;
  return say(`notice.${notice.kind}`, values);
}

export function describeManualStep({ kind, id, file }: ManualStep, say: Say): string {
  return say(`manual.${kind}`, { id, file });
}

/** A refusal as sentences, from what was asked for down to what stands in its way. */
export function describeRefusal(refusal: Refusal, say: Say): string[] {
  switch (refusal.kind) {
    case 'cycle':
      return [say('refusal.cycle', { chain: refusal.chain.join(' → ') })];
    case 'needed':
      return [say('refusal.needed', { id: refusal.id, neededBy: refusal.neededBy.join(', ') })];
    case 'system':
      return [say('refusal.system', { id: refusal.id })];
    case 'unsolvable':
      return [
        ...refusal.demands.map((demand) => describeDemand(demand, say)),
        ...refusal.contested.map((id) => say('refusal.contested', { id })),
        ...refusal.unreadable.map((message) => describeNotice({ kind: 'unreadable', message }, say)),
      ];
  }
}

function describeDemand(demand: Demand, say: Say): string {
  const { id, obstacle } = demand;
  const values = { id, range: describeRange(demand.range, say) };
  let sentence: string;
  if (demand.by === 'package') {
    const dependent = `${demand.dependent} ${listVersions(demand.versions)}`;
    sentence = say(demand.versions.length > 1 ? 'demand.need' : 'demand.needs', { ...values, dependent });
  } else if (demand.by === 'installed') {
    sentence = say('demand.installed', { id, version: demand.version });
  } else {
    sentence = say('demand.request', values);
  }
  return obstacle ? `${sentence} ${describeObstacle(id, obstacle, say)}` : sentence;
}

function describeObstacle(id: string, obstacle: Obstacle, say: Say): string {
  const values = obstacle.kind === 'versions' ? { versions: listVersions(obstacle.versions) } : obstacle;
  return say(`obstacle.${obstacle.kind}`, { ...values, id });
}

function listVersions(versions: string[]): string {
  const half = MAX_LISTED / 2;
  const listed =
    versions.length > MAX_LISTED ? [...versions.slice(0, half), '…', ...versions.slice(-half)] : versions;
  return listed.join(', ');
}
