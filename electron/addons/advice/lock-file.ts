import { readFileSync, statSync } from 'node:fs';
import { z } from 'zod';
import { type InputFile, invalidFile } from '#core/files/input-file.ts';
import { keyOf } from '#shared/addons/package.ts';
import { parseVersion } from '#shared/addons/version.ts';
import { CodedError, messageOf } from '#shared/errors.ts';
import type { InstalledRelease } from '../ledger/ledger.ts';
import { isPackageId } from '../packages/manifest.ts';

const FORMAT = 1;
const MAX_BYTES = 2 ** 20;

const lockedSchema = z.object({
  id: z.string().refine(isPackageId, 'Not a package id'),
  version: z.string().refine(parseVersion, 'Not a version'),
  sha256: z
    .string()
    .toLowerCase()
    .regex(/^[0-9a-f]{64}$/, 'Not a SHA-256 hash'),
  requested: z.boolean(),
});
const headSchema = z.object({ sitedeckLock: z.number() });
const lockSchema = z.object({ packages: z.array(lockedSchema) });

export type LockedPackage = z.output<typeof lockedSchema>;

/** Sorted, and without dates or paths, so that the same set always gives the same bytes. */
export function formatLock(installed: Iterable<InstalledRelease>): string {
  const packages = [...installed]
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ id, version, sha256, requested }) => ({ id, version: version.text, sha256, requested }));
  return `${JSON.stringify({ sitedeckLock: FORMAT, packages }, null, 2)}\n`;
}

/** By package key. */
export function readLock(file: InputFile): Map<string, LockedPackage> {
  const json = readJson(file);
  const format = headSchema.safeParse(json).data?.sitedeckLock;
  if (format === undefined)
    throw invalidFile(file.name, 'this is not a lock file that Sitedeck has written.');
  if (format > FORMAT)
    throw new CodedError('newer-format', `${file.name}: a newer Sitedeck wrote this file.`);

  const { data, error } = lockSchema.safeParse(json);
  if (!data) {
    const [issue] = error.issues;
    throw invalidFile(file.name, `${z.core.toDotPath(issue?.path ?? [])}: ${issue?.message}.`);
  }
  const locked = new Map<string, LockedPackage>();
  for (const each of data.packages) {
    if (locked.has(keyOf(each.id))) throw invalidFile(file.name, `${each.id} is listed twice.`);
    locked.set(keyOf(each.id), each);
  }
  return locked;
}

/** A slip in the name must not cost the user some other file. */
export function refuseToReplaceOther(path: string): void {
  const size = statSync(path, { throwIfNoEntry: false })?.size;
  if (!size) return;
  // By its key alone, so that a lock file that a merge has broken can be written again.
  const text = size > MAX_BYTES ? '' : readText(path);
  if (text.includes('"sitedeckLock"')) return;
  throw new CodedError('conflict', `Cannot write ${path}: a file that is not a lock file is there already.`);
}

function readText(path: string): string {
  const bytes = readFileSync(path);
  // Windows PowerShell and Notepad may save it as UTF-16.
  return new TextDecoder({ 255: 'utf-16le', 254: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8').decode(bytes);
}

function readJson({ path, name, size }: InputFile): unknown {
  if (size > MAX_BYTES) throw new CodedError('too-large', `${name}: a lock file is at most 1 MB.`);
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalidFile(name, `a lock file is JSON, and this is not: ${messageOf(error)}`);
  }
}
