import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { SAMPLE_NAME } from '#shared/admin/workspace.ts';
import { CodedError } from '#shared/errors.ts';
import { seedAddons } from '../../addons/sample/seed.ts';
import { sampleMark } from '../../admin/workspace-info.ts';
import { seedAudience } from '../../audience/sample/seed.ts';
import { seedContent } from '../../content/sample/seed.ts';
import { seedVisitorGroups } from '../../content/sample/visitor-groups.ts';
import { type Clock, fixedClock } from '../clock.ts';
import { Random } from '../sample/random.ts';
import type { Seeder } from '../sample/seeder.ts';
import { databaseFile } from '../workspace.ts';
import { openCore } from './open-core.ts';
import { isUnchangedSample, stateOf } from './sample-state.ts';
import { openSafely } from './upkeep.ts';

const SEEDERS: Seeder[] = [seedContent, seedAudience, seedAddons, seedVisitorGroups];

/**
 * Makes sure that the folder holds the sample workspace. A sample from an earlier day is made
 * again, so that its events reach today, unless someone has changed it or has it open.
 */
export async function ensureSample(
  folder: string,
  clock: Clock,
  onGenerate: () => void = () => {},
): Promise<void> {
  const now = clock();
  mkdirSync(folder, { recursive: true });
  const target = realpathSync(folder);
  if (!(await isReplaceable(target, now))) return;

  onGenerate();
  const staging = mkdtempSync(`${target}-new-`);
  try {
    await generate(staging, now);
    // Asked again, since someone may have started to use the folder in the meantime.
    if (await isReplaceable(target, now)) replaceContents(target, staging);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** The folder itself stays: it may be someone's working directory. */
function replaceContents(target: string, source: string): void {
  for (const name of readdirSync(target)) rmSync(join(target, name), { recursive: true });
  for (const name of readdirSync(source)) renameSync(join(source, name), join(target, name));
}

async function isReplaceable(folder: string, now: Date): Promise<boolean> {
  if (readdirSync(folder).length === 0) return true;
  const notSample = new CodedError(
    'conflict',
    `${folder} is not the sample workspace. Name an empty folder for it.`,
  );
  const siteFile = databaseFile(folder, 'site');
  if (!existsSync(siteFile)) throw notSample;

  const isOpenElsewhere = existsSync(`${siteFile}-wal`);
  const workspace = await openSafely(folder);
  try {
    const mark = sampleMark.read(workspace.site);
    if (!mark) throw notSample;
    if (isOpenElsewhere || mark.day >= dayOf(now)) return false;
    return isUnchangedSample(workspace);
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
    // These entries name folders that the sample is about to leave.
    workspace.site.exec("DELETE FROM audit_log WHERE area = 'addons'");
    sampleMark.write(workspace.site, {
      day: dayOf(now),
      ...stateOf(workspace),
    });
  } finally {
    await core.close();
  }
}

function dayOf(instant: Date): string {
  return instant.toISOString().slice(0, 10);
}
