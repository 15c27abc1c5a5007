import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspectFile } from '#core/files/input-file.ts';
import { withZip } from '#core/files/zip.ts';
import { tempFolder } from './folders.ts';

/** A folder of the test's own with one of the workspaces in `tests/core/formats`. */
export async function unpackFixture(name) {
  const path = join(import.meta.dirname, '../core/formats', name);
  const folder = tempFolder();
  const limits = { kind: 'a zip', maxEntries: 100, maxUnpackedBytes: 2 ** 24 };
  await withZip(inspectFile(`${path}.zip`, name), limits, async (entries) => {
    for (const entry of entries.filter(({ isDirectory }) => !isDirectory)) {
      mkdirSync(dirname(join(folder, entry.name)), { recursive: true });
      writeFileSync(join(folder, entry.name), await entry.read());
    }
  });
  return folder;
}
