import { compareVersions, isPrerelease, normalizeVersion, parseVersion, type Version } from './version.ts';

interface Bound {
  version: Version;
  inclusive: boolean;
}

/** A lower bound with a star in it, such as `1.2.*` or `1.0.0-beta*`. */
interface Float {
  text: string;
  /** How many of the lower bound's numbers a version has to share. */
  fixedNumbers: number;
  /** What a prerelease's labels have to start with; null if only releases match. */
  labelPrefix: string | null;
}

export interface VersionRange {
  min: Bound | null;
  max: Bound | null;
  float: Float | null;
}

export const ANY_VERSION: VersionRange = { min: null, max: null, float: null };

export function exactly(version: Version): VersionRange {
  const bound = { version, inclusive: true };
  return { min: bound, max: bound, float: null };
}

export function atLeast(version: Version): VersionRange {
  return { min: { version, inclusive: true }, max: null, float: null };
}

/** Reads NuGet's interval notation. A bare version is a minimum; `[1.0]` is the exact version. */
export function parseRange(input: string): VersionRange | null {
  const text = input.trim();
  const [, opening, inner, closing] = /^([[(])(.*)([\])])$/s.exec(text) ?? [];
  if (inner === undefined) return parseLowerBound(text, true);

  const [low = '', high, ...more] = inner.split(',').map((part) => part.trim());
  if (more.length > 0 || inner === ',') return null;
  if (high === undefined) {
    const version = opening === '[' && closing === ']' ? parseVersion(low) : null;
    return version && exactly(version);
  }

  const range = low ? parseLowerBound(low, opening === '[') : ANY_VERSION;
  if (!range || !high) return range;
  const version = parseVersion(high);
  if (!version) return null;
  const max = { version, inclusive: closing === ']' };
  const order = range.min ? compareVersions(range.min.version, version) : -1;
  return order > 0 || (order === 0 && range.min?.inclusive !== max.inclusive) ? null : { ...range, max };
}

/** For text that has been through `parseRange` before, such as a stored manifest's. */
export function knownRange(text: string): VersionRange {
  const range = parseRange(text);
  if (!range) throw new Error(`"${text}" was taken for a version range.`);
  return range;
}

function parseLowerBound(text: string, inclusive: boolean): VersionRange | null {
  const [, fixed, plain, labelPrefix] = /^(?:((?:\d+\.){0,3})\*|([\d.]+))(?:-([\w.-]*)\*)?$/.exec(text) ?? [];
  if (fixed === undefined && labelPrefix === undefined) {
    const version = parseVersion(text);
    return version && { min: { version, inclusive }, max: null, float: null };
  }
  const lowestLabel = labelPrefix === undefined ? '' : `-${labelPrefix.replace(/(^|\.)$/, '$&0')}`;
  const version = parseVersion(`${plain ?? `${fixed}0`}${lowestLabel}`);
  const fixedNumbers = fixed === undefined ? 4 : fixed.split('.').length - 1;
  const float = { text, fixedNumbers, labelPrefix: labelPrefix ?? null };
  return version && { min: { version, inclusive }, max: null, float };
}

export function normalizeRange({ min, max, float }: VersionRange): string {
  const low = float?.text ?? (min ? normalizeVersion(min.version) : '');
  const high = max ? normalizeVersion(max.version) : '';
  return `${min?.inclusive ? '[' : '('}${low}, ${high}${max?.inclusive ? ']' : ')'}`;
}

/** A plain interval test: prereleases count, and a floating range is only its lower bound. */
export function satisfies(version: Version, { min, max }: VersionRange): boolean {
  const isInside = (order: number, bound: Bound): boolean => order > 0 || (order === 0 && bound.inclusive);
  return (
    (!min || isInside(compareVersions(version, min.version), min)) &&
    (!max || isInside(compareVersions(max.version, version), max))
  );
}

export function namesPrerelease({ min, max }: VersionRange): boolean {
  return [min, max].some((bound) => bound !== null && isPrerelease(bound.version));
}

/** Sorts a range's best match first: the highest version that its star matches, else the lowest. */
export function byBestMatch(range: VersionRange): (a: Version, b: Version) => number {
  return (a, b) => {
    const [aFloats, bFloats] = [matchesFloat(a, range), matchesFloat(b, range)];
    if (aFloats !== bFloats) return aFloats ? -1 : 1;
    return aFloats ? compareVersions(b, a) : compareVersions(a, b);
  };
}

function matchesFloat(version: Version, { min, float }: VersionRange): boolean {
  if (!min || !float) return false;
  const fixed = min.version.numbers.slice(0, float.fixedNumbers);
  if (!fixed.every((number, index) => version.numbers[index] === number)) return false;
  if (!isPrerelease(version)) return true;
  const labels = version.labels.join('.').toLowerCase();
  return float.labelPrefix !== null && labels.startsWith(float.labelPrefix.toLowerCase());
}
