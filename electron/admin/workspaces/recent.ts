import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { type ListedWorkspace, SAMPLE_NAME } from '#shared/admin/workspace.ts';
import { CodedError } from '#shared/errors.ts';
import { isSameFolder, isWorkspace, sampleFolderIn } from './folders.ts';

const FILE_NAME = 'recent-workspaces.json';
const MAX_RECENT = 12;

const entriesSchema = z.array(z.object({ folder: z.string(), name: z.string(), openedAt: z.string() }));
type Entries = z.infer<typeof entriesSchema>;

/** The last opened first. The sample is always among them, since opening it makes it. */
export function listRecent(dataFolder: string): ListedWorkspace[] {
  const sample = sampleFolderIn(dataFolder);
  const recent = read(dataFolder).map((entry): ListedWorkspace => {
    const isSample = isSameFolder(entry.folder, sample);
    return { ...entry, isSample, isMissing: !isSample && !isWorkspace(entry.folder) };
  });
  if (recent.some(({ isSample }) => isSample)) return recent;
  return [...recent, { folder: sample, name: SAMPLE_NAME, openedAt: null, isSample: true, isMissing: false }];
}

export function noteRecent(
  dataFolder: string,
  { folder, name }: { folder: string; name: string },
  now: Date,
): void {
  const others = read(dataFolder).filter((entry) => !isSameFolder(entry.folder, folder));
  write(dataFolder, [{ folder, name, openedAt: now.toISOString() }, ...others].slice(0, MAX_RECENT));
}

/** Takes a workspace off the list, and leaves its folder alone. */
export function forgetRecent(dataFolder: string, folder: string, dryRun: boolean): void {
  const entries = read(dataFolder);
  const others = entries.filter((entry) => !isSameFolder(entry.folder, folder));
  if (others.length === entries.length)
    throw new CodedError('not-found', `${folder} is not among the recent workspaces.`);
  if (!dryRun) write(dataFolder, others);
}

function read(dataFolder: string): Entries {
  try {
    return entriesSchema.parse(JSON.parse(readFileSync(join(dataFolder, FILE_NAME), 'utf8')));
  } catch {
    // A list that is absent or damaged starts afresh: it holds nothing that cannot be opened again.
    return [];
  }
}

function write(dataFolder: string, entries: Entries): void {
  const file = join(dataFolder, FILE_NAME);
  const scratch = `${file}.${process.pid}`;
  mkdirSync(dataFolder, { recursive: true });
  writeFileSync(scratch, `${JSON.stringify(entries, null, 2)}\n`);
  renameSync(scratch, file);
}
