import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { writeFiles } from '../addons/support.ts';
import { realPath } from '../support/real-data.ts';

/** Writes the files anew, because a plain copy would be as read-only as the original. */
export function copySite(name, target) {
  const source = realPath('addons', 'sites', name);
  const paths = readdirSync(source, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return writeFiles(
    target,
    Object.fromEntries(paths.map((path) => [relative(source, path), readFileSync(path)])),
  );
}
