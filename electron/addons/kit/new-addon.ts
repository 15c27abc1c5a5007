import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Call } from '#core/feature.ts';
import { serializeXml } from '#core/files/xml.ts';
import { locateInstallation } from '#core/installation.ts';
import { CodedError } from '#shared/errors.ts';
import { describeFault, requireFolder } from '../folders.ts';
import { entryPathOf } from '../packages/entry-path.ts';
import { isPackageId } from '../packages/manifest.ts';

const TYPES_FILE = 'sitedeck.d.ts';

/** Writes a small add-on that works as it is, and answers with its files. It overwrites nothing. */
export function newAddon(id: string, folder: string, call: Call): string[] {
  const nuspec = `${id}.nuspec`;
  if (!isPackageId(id) || 'fault' in entryPathOf(nuspec)) {
    throw new CodedError(
      'invalid-input',
      `"${id}" cannot be a package's id. Give one such as Acme.WordCount.`,
    );
  }
  if (existsSync(folder)) requireFolder(folder);
  // A fresh repository is as good as empty.
  if (existsSync(folder) && readdirSync(folder).some((name) => !name.startsWith('.'))) {
    throw new CodedError('conflict', `${folder} is not empty. Name a new folder.`);
  }

  const { addonTemplateFolder, addonTypesFile } = locateInstallation();
  const names = [nuspec, TYPES_FILE, ...readdirSync(addonTemplateFolder)].sort();
  if (call.dryRun) return names;
  try {
    const created = mkdirSync(folder, { recursive: true });
    call.onRollback(() => {
      for (const path of created ? [created] : names.map((name) => join(folder, name))) {
        rmSync(path, { recursive: true, force: true });
      }
    });
    copyContents(addonTemplateFolder, folder);
    copyContents(addonTypesFile, join(folder, TYPES_FILE));
    writeFileSync(join(folder, nuspec), nuspecOf(id, call.caller.name));
  } catch (error) {
    throw new CodedError('storage', describeFault(folder, error));
  }
  return names;
}

/** Not `cpSync`: the copy of a read-only installation's files would be read-only too. */
function copyContents(from: string, to: string): void {
  if (statSync(from).isFile()) {
    writeFileSync(to, readFileSync(from));
    return;
  }
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from)) copyContents(join(from, name), join(to, name));
}

function nuspecOf(id: string, author: string): string {
  return `<?xml version="1.0" encoding="utf-8"?>
<package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd">
  <metadata>
    <id>${id}</id>
    <version>1.0.0</version>
    <title>Word count</title>
    <authors>${serializeXml(author)}</authors>
    <description>Counts the words of the open page.</description>
    <tags>Sitedeck</tags>
  </metadata>
</package>
`;
}
