const MAX_PART = 2 ** 31 - 1;
const MAX_LENGTH = 256;
const LABELS = /^[0-9a-z-]+(\.[0-9a-z-]+)*$/i;

/** A NuGet version. Unlike SemVer it has up to four numbers, and its labels ignore letter case. */
export interface Version {
  /** As its author wrote it, without blanks. */
  text: string;
  /** Always four. */
  numbers: number[];
  /** The prerelease labels; none for a release. */
  labels: string[];
}

export function parseVersion(input: string): Version | null {
  if (input.length > MAX_LENGTH) return null;
  const [, core = '', prerelease, build] = /^([^-+]+)(?:-([^+]*))?(?:\+(.*))?$/s.exec(input.trim()) ?? [];
  const parts = core.split('.').map((part) => part.trim());
  if (parts.length > 4 || !parts.every(isInteger)) return null;
  if ([prerelease, build].some((labels) => labels !== undefined && !LABELS.test(labels))) return null;

  const labels = prerelease?.split('.') ?? [];
  if (labels.some((label) => /^0\d+$/.test(label))) return null;
  return {
    text: input.replace(/\s/g, ''),
    numbers: [0, 1, 2, 3].map((index) => Number(parts[index] ?? 0)),
    labels,
  };
}

/** For text that has been through `parseVersion` before, such as a stored manifest's. */
export function knownVersion(text: string): Version {
  const version = parseVersion(text);
  if (!version) throw new Error(`"${text}" was taken for a version.`);
  return version;
}

export function isPrerelease(version: Version): boolean {
  return version.labels.length > 0;
}

/** NuGet's canonical spelling: three numbers, a fourth unless it is zero, and no build metadata. */
export function normalizeVersion({ numbers, labels }: Version): string {
  const core = numbers.slice(0, numbers[3] ? 4 : 3).join('.');
  return labels.length > 0 ? `${core}-${labels.join('.')}` : core;
}

/** Negative if `a` is the lower one, zero if they are the same version. */
export function compareVersions(a: Version, b: Version): number {
  for (const [index, number] of a.numbers.entries()) {
    const difference = number - (b.numbers[index] ?? 0);
    if (difference !== 0) return difference;
  }
  if (!isPrerelease(a) || !isPrerelease(b)) return b.labels.length - a.labels.length;

  for (const [index, label] of a.labels.entries()) {
    const other = b.labels[index];
    const difference = other === undefined ? 1 : compareLabels(label, other);
    if (difference !== 0) return difference;
  }
  return a.labels.length - b.labels.length;
}

function compareLabels(a: string, b: string): number {
  if (isInteger(a) && isInteger(b)) return Number(a) - Number(b);
  if (isInteger(a) || isInteger(b)) return isInteger(a) ? -1 : 1;
  const [left, right] = [a.toUpperCase(), b.toUpperCase()];
  return Number(left > right) - Number(left < right);
}

function isInteger(text: string): boolean {
  return /^\d+$/.test(text) && Number(text) <= MAX_PART;
}
