import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { setting } from '#core/database/settings.ts';
import { invalidFile } from '#core/files/input-file.ts';
import type { SiteSide } from '#core/workspace.ts';
import { keyOf } from '#shared/addons/package.ts';
import { type Folder, storedFolder } from '../folders.ts';
import { isPackageId, type Manifest, parseManifest, refuseLargeManifest } from '../packages/manifest.ts';
import { SiteFolder } from '../site/site-folder.ts';

/** Where a package's console part lies in a site. IIS serves nothing from App_Data. */
export function consolePathOf(id: string): string {
  if (!isPackageId(id)) throw invalidFile(id, 'this is not a package id.');
  return `App_Data/Sitedeck/console/${keyOf(id)}`;
}

export function installedFolderOf(site: Pick<Folder, 'path'>, id: string): string {
  const folder = new SiteFolder(site.path);
  return folder.absolute(folder.spell(consolePathOf(id)));
}

/** With the id that each had when it was loaded, which names it while its files cannot be read. */
export const developed = setting(
  'addons.development',
  z.array(z.object({ id: z.string(), stored: z.string() })),
);

export function developedFolders({ site, paths }: SiteSide): (Folder & { id: string })[] {
  return (developed.read(site) ?? []).map(({ id, stored }) => ({ id, ...storedFolder(paths, stored) }));
}

export function readNuspecIn(folder: string): Manifest {
  const path = nuspecPathIn(folder);
  refuseLargeManifest(statSync(path).size, path);
  return parseManifest(readFileSync(path), path);
}

export function nuspecPathIn(folder: string): string {
  const [name, second] = readdirSync(folder).filter((each) => /\.nuspec$/i.test(each));
  if (!name || second) throw invalidFile(folder, "an add-on's folder has exactly one .nuspec file.");
  return join(folder, name);
}
