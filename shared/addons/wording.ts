import type { Problem } from './history.ts';
import { keyOf } from './package.ts';
import type { Demand, ManualStep, Missing, Notice, Obstacle, Refusal, WayOut } from './plan.ts';
import { knownRange, satisfies } from './range.ts';
import { compareVersions, knownVersion, normalizeVersion } from './version.ts';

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

export function describeProblem(
  { kind, id, file, detail }: Pick<Problem, 'kind' | 'id' | 'file' | 'detail'>,
  say: Say,
): string {
  const [dependency = '', ...range] = kind === 'unmet' && detail ? detail.split(' ') : [];
  const need = dependency && `${dependency} ${describeRange(range.join(' '), say)}`;
  return say(`problem.${kind}`, { id: id ?? '', file: file ?? '', detail: need || (detail ?? '') });
}

export function describeManualStep({ kind, ...values }: ManualStep, say: Say): string {
  return say(`manual.${kind}`, values);
}

/** A refusal as sentences: its causes, and then the ways out. */
export function describeRefusal(refusal: Refusal, say: Say): string[] {
  const causes = describeCauses(refusal, say);
  if (refusal.kind !== 'unsolvable') return causes;
  const ways = refusal.waysOut.map((way) => describeWayOut(way, say));
  return [...causes, ...(ways.length > 0 ? ways : [describeDeadEnd(refusal.missing, say)])];
}

export function describeWayOut(way: WayOut, say: Say): string {
  if (way.kind === 'prerelease') return say('way.prerelease');
  if (way.kind !== 'versions')
    return say(`way.${way.kind}`, { id: way.id, version: 'version' in way ? way.version : '' });
  const choices = way.choices.map(({ id, version }) => `${id} ${version}`).join(', ');
  return say(way.choices.length > 1 ? 'way.versions' : 'way.version', { choices });
}

/** For a refusal without a way out. */
export function describeDeadEnd(missing: Missing[], say: Say): string {
  const ids = missing.filter(({ obstacle }) => obstacle.kind !== 'site').map(({ id }) => id);
  const isAll = ids.length > 0 && ids.length === missing.length;
  if (!isAll) return say('way.none');
  const mayBeTypo = missing.every(({ chain, obstacle }) => chain.length === 0 && obstacle.kind === 'missing');
  return say(mayBeTypo ? 'way.spelling' : 'way.fetch', { ids: [...new Set(ids)].join(', ') });
}

/** From what was asked for down to what stands in its way. */
export function describeCauses(refusal: Refusal, say: Say): string[] {
  switch (refusal.kind) {
    case 'cycle':
      return [say('refusal.cycle', { chain: refusal.chain.join(' → ') })];
    case 'needed':
      return [say('refusal.needed', { id: refusal.id, neededBy: refusal.neededBy.join(', ') })];
    case 'overtaken':
      return [say('refusal.overtaken', { files: refusal.files.join(', ') })];
    case 'system':
      return [say('refusal.system', { id: refusal.id })];
    case 'unsolvable':
      return [
        ...refusal.demands.map((demand) => describeDemand(demand, say)),
        ...refusal.contested.map((id) => say('refusal.contested', { id })),
        ...untold(refusal.missing, refusal.demands).map((each) => describeMissing(each, say)),
        ...refusal.unreadable.map((message) => describeNotice({ kind: 'unreadable', message }, say)),
      ];
  }
}

/** Where the proof blames the site, its other packages that are just as old add nothing. */
function untold(missing: Missing[], demands: Demand[]): Missing[] {
  const told = new Set(demands.filter(({ obstacle }) => obstacle).map(({ id, range }) => keyOf(id) + range));
  const blamesSite = demands.some(({ obstacle }) => obstacle?.kind === 'site');
  return missing.filter(
    ({ id, range, obstacle }) => !told.has(keyOf(id) + range) && !(blamesSite && obstacle.kind === 'site'),
  );
}

function describeMissing({ id, range, chain, obstacle }: Missing, say: Say): string {
  const values = { id, range: describeRange(range, say), dependent: chain.join(' → ') };
  const sentence = say(chain.length > 0 ? 'demand.needs' : 'demand.request', values);
  return `${sentence} ${describeObstacle(id, range, obstacle, say)}`;
}

export function describeDemand(demand: Demand, say: Say): string {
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
  return obstacle ? `${sentence} ${describeObstacle(id, demand.range, obstacle, say)}` : sentence;
}

function describeObstacle(id: string, range: string, obstacle: Obstacle, say: Say): string {
  if (obstacle.kind !== 'versions') return say(`obstacle.${obstacle.kind}`, { ...obstacle, id });
  const found = say('obstacle.versions', { versions: listVersions(obstacle.versions) });
  return [found, ...describeNearest(obstacle.versions, range, say)].join(' ');
}

/** Why the version on each side of a range misses it. The versions come lowest first. */
function describeNearest(texts: string[], range: string, say: Say): string[] {
  const wanted = knownRange(range);
  const versions = texts.map(knownVersion);
  const below = versions.findLast((version) => !satisfies(version, { ...wanted, max: null }));
  const above = versions.find((version) => !satisfies(version, { ...wanted, min: null }));
  const release = below && { ...below, labels: [] };
  const whyBelow = release && satisfies(release, wanted) ? 'beforeRelease' : 'tooOld';
  return [
    release && say(`obstacle.${whyBelow}`, { version: below.text, release: normalizeVersion(release) }),
    above && say('obstacle.tooNew', { version: above.text }),
  ].filter((sentence) => sentence !== undefined);
}

export function listVersions(versions: string[]): string {
  const half = MAX_LISTED / 2;
  const listed =
    versions.length > MAX_LISTED ? [...versions.slice(0, half), '…', ...versions.slice(-half)] : versions;
  return listed.join(', ');
}
