import { keyOf } from '#shared/addons/package.ts';
import { ANY_VERSION, exactly, normalizeRange, parseRange } from '#shared/addons/range.ts';
import { compareVersions, parseVersion } from '#shared/addons/version.ts';
import { CodedError } from '#shared/errors.ts';
import { isPackageId } from '../packages/manifest.ts';
import type { Dependency } from '../packages/release.ts';

/** Reads `Id`, `Id@1.2.3`, `Id@1.*` or `Id@[1,2)`. Here, unlike in a manifest, a bare version is exact. */
export function parseRequest(text: string): Dependency {
  const [, id = '', wanted] = /^([^@]*)(?:@(.*))?$/s.exec(text.trim()) ?? [];
  if (!isPackageId(id)) throw new CodedError('invalid-input', `"${id}" is not a package id.`);
  if (wanted === undefined) return { id, key: keyOf(id), range: ANY_VERSION };

  const version = parseVersion(wanted);
  const range = version ? exactly(version) : parseRange(wanted);
  if (!range) throw new CodedError('invalid-input', `${id}: "${wanted}" is neither a version nor a range.`);
  return { id, key: keyOf(id), range };
}

/** The text that `parseRequest` reads back. */
export function formatRequest({ id, range }: Dependency): string {
  const { min, max } = range;
  if (!min && !max) return id;
  const isExact = min?.inclusive && max && compareVersions(min.version, max.version) === 0;
  return `${id}@${isExact ? min.version.text : normalizeRange(range)}`;
}
