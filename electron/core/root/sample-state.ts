import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { DATABASE_NAMES } from '#shared/channels/channel.ts';
import { sampleMark } from '../../admin/workspace-info.ts';
import { revisionOf } from '../database/revision.ts';
import type { Workspace } from '../workspace.ts';

const SITEDECKS_OWN_FILES =
  /^(cache([\\/].*)?|backups([\\/]last-backup\.txt)?|\.sitedeck-gate|sitedeck\.log(\.old)?|(site|audience)\.db(-wal|-shm)?)$/;
/** Anything larger is not the sample's, so there is no need to read it. */
const MAX_SAMPLE_FILE_BYTES = 2 ** 24;

/** Whether it is the sample, and holds nothing that could not be made again. */
export function isUnchangedSample(workspace: Workspace): boolean {
  const mark = sampleMark.read(workspace.site);
  return mark?.writes === countWrites(workspace) && mark.files === checksumOfFiles(workspace.paths.root);
}

export function stateOf(workspace: Workspace): { writes: number; files: number } {
  return { writes: countWrites(workspace), files: checksumOfFiles(workspace.paths.root) };
}

function countWrites(workspace: Workspace): number {
  return DATABASE_NAMES.reduce((sum, name) => sum + revisionOf(workspace[name]), 0);
}

/** A file that someone has added or edited, such as the site's web.config, counts as a change too. */
function checksumOfFiles(folder: string): number {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => !SITEDECKS_OWN_FILES.test(path))
    .sort()
    .reduce((checksum, path) => {
      const stats = lstatSync(join(folder, path));
      const isWorthReading = stats.isFile() && stats.size < MAX_SAMPLE_FILE_BYTES;
      return crc32(path + (isWorthReading ? readFileSync(join(folder, path), 'latin1') : ''), checksum);
    }, 0);
}
