import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DATABASE_NAMES } from '#shared/channels/channel.ts';
import { CodedError } from '#shared/errors.ts';
import { seedAddons } from '../../addons/sample/seed.ts';
import { sampleMark } from '../../admin/workspace-info.ts';
import { seedAudience } from '../../audience/sample/seed.ts';
import { seedContent } from '../../content/sample/seed.ts';
import { type Clock, fixedClock } from '../clock.ts';
import { revisionOf } from '../database/revision.ts';
import { Random } from '../sample/random.ts';
import type { Seeder } from '../sample/seeder.ts';
import { databaseFile, openWorkspace, type Workspace } from '../workspace.ts';
import { migrations } from './migrations.ts';
import { openCore } from './open-core.ts';

const SEEDERS: Seeder[] = [seedContent, seedAudience, seedAddons];
const SAMPLE_NAME = 'Fjällvind Outdoor';

/**
 * Makes sure that the folder holds the sample workspace. A sample from an earlier day is made
 * again, so that its events reach today, unless someone has changed it or has it open.
 */
export async function ensureSample(
  folder: string,
  clock: Clock,
  onGenerate: () => void = () => {},
): Promise<void> {
  const target = resolve(folder);
  const now = clock();
  const isOccupied = existsSync(target) && readdirSync(target).length > 0;
  if (isOccupied && !(await isReplaceable(target, now))) return;

  onGenerate();
  mkdirSync(target, { recursive: true });
  const staging = mkdtempSync(`${target}-new-`);
  try {
    await generate(staging, now);
    rmSync(target, { recursive: true });
    renameSync(staging, target);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

async function isReplaceable(folder: string, now: Date): Promise<boolean> {
  const notSample = new CodedError(
    'conflict',
    `${folder} is not the sample workspace. Name an empty folder for it.`,
  );
  const siteFile = databaseFile(folder, 'site');
  if (!existsSync(siteFile)) throw notSample;

  const isOpenElsewhere = existsSync(`${siteFile}-wal`);
  const workspace = await openWorkspace(folder, migrations);
  try {
    const mark = sampleMark.read(workspace.site);
    if (!mark) throw notSample;
    const isUntouched = mark.writes === countWrites(workspace) && mark.files === countFiles(folder);
    return !isOpenElsewhere && isUntouched && mark.day < dayOf(now);
  } finally {
    workspace.close();
  }
}

async function generate(folder: string, now: Date): Promise<void> {
  const core = await openCore(folder, fixedClock(now));
  const { workspace, call } = core;
  const scratchFolder = mkdtempSync(join(folder, 'scratch-'));
  try {
    await call('workspace.save', { name: SAMPLE_NAME });
    // A generator each, so that a change to one feature's sample leaves the others as they are.
    for (const [index, seed] of SEEDERS.entries()) {
      await seed({ workspace, call, random: new Random(index + 1), now, scratchFolder });
    }
    rmSync(scratchFolder, { recursive: true });
    sampleMark.write(workspace.site, {
      day: dayOf(now),
      writes: countWrites(workspace),
      files: countFiles(folder),
    });
  } finally {
    await core.close();
  }
}

function countWrites(workspace: Workspace): number {
  return DATABASE_NAMES.reduce((sum, name) => sum + revisionOf(workspace[name]), 0);
}

/** Files that someone has put in the folder, such as packages in its feed, count as a change too. */
function countFiles(folder: string): number {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => !/^(cache|sitedeck\.log)|\.db-(wal|shm)$/.test(path)).length;
}

function dayOf(instant: Date): string {
  return instant.toISOString().slice(0, 10);
}
