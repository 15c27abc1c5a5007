import {
  appendFileSync,
  cpSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { fixedClock } from '#core/clock.ts';
import { ensureSample } from '#core/root/sample.ts';
import { dumpDatabase, NOW, openTestCore } from '../support/core.ts';
import { snapshotFolder, tempFile, tempFolder } from '../support/folders.ts';

const TODAY = fixedClock(NOW);
const NEXT_WEEK = fixedClock('2025-03-17T09:00:00Z');

const original = mkdtempSync(join(tmpdir(), 'sitedeck-sample-'));
beforeAll(async () => {
  await ensureSample(original, TODAY);
  return () => rmSync(original, { recursive: true });
});

function copyOfSample() {
  const folder = join(tempFolder(), 'sample');
  cpSync(original, folder, { recursive: true });
  return folder;
}

async function withCore(folder, use) {
  const core = await openTestCore({ folder });
  return Promise.resolve(use(core)).finally(core.close);
}

const infoOf = (folder) => withCore(folder, async ({ call }) => (await call('workspace.get', {})).items[0]);

/** All that both databases hold, but for the ids that the features draw at random, and checksums over those. */
function linesOf(folder) {
  return withCore(folder, ({ workspace }) =>
    JSON.stringify([workspace.site, workspace.audience].map(dumpDatabase), null, 1)
      .replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{64}|files\\":\d+/g, '…')
      .split('\n'),
  );
}

test('the same day gives the same sample, marked as one, in the very folder that was named', async () => {
  const parent = tempFolder();
  const [folder, link] = [join(parent, 'real'), join(parent, 'link')];
  mkdirSync(folder);
  symlinkSync(folder, link, 'junction');
  const identity = statSync(folder).ino;
  await ensureSample(link, TODAY);
  expect([lstatSync(link).isSymbolicLink(), statSync(folder).ino]).toEqual([true, identity]);
  expect(readdirSync(parent).sort()).toEqual(['link', 'real']);

  const [again, first] = [await linesOf(folder), await linesOf(original)];
  expect(again.filter((line, index) => line !== first[index]).slice(0, 5)).toEqual([]);
  expect(await infoOf(folder)).toMatchObject({ isSample: true, createdAt: NOW });
});

test('a sample that was only looked at is kept for the day, and made again later', async () => {
  const folder = copyOfSample();
  await withCore(folder, ({ call }) =>
    Promise.all([call('addons.available', {}), call('profiles.query', {})]),
  );
  const onGenerate = vi.fn();
  await ensureSample(folder, TODAY, onGenerate);
  expect(onGenerate).not.toHaveBeenCalled();
  await ensureSample(folder, NEXT_WEEK, onGenerate);
  expect((await infoOf(folder)).createdAt).toBe(NEXT_WEEK().toISOString());
});

test.each([
  ['a saved change', (folder) => withCore(folder, ({ call }) => call('workspace.save', { name: 'Mine' }))],
  ['an added file', (folder) => writeFileSync(join(folder, 'cache notes.txt'), 'mine')],
  ['an edited file', (folder) => appendFileSync(join(folder, 'site', 'web.config'), '<!-- mine -->')],
  ['a console open on it', (folder) => openTestCore({ folder })],
])('a sample with %s is never replaced', async (_, change) => {
  const folder = copyOfSample();
  await change(folder);
  await ensureSample(folder, NEXT_WEEK);
  expect((await infoOf(folder)).createdAt).toBe(NOW);
});

test('a change made while the new sample is generated is kept too', async () => {
  const folder = copyOfSample();
  await ensureSample(folder, NEXT_WEEK, () => writeFileSync(join(folder, 'notes.txt'), 'mine'));
  expect(readdirSync(folder)).toContain('notes.txt');
  expect(readdirSync(join(folder, '..'))).toEqual(['sample']);
});

test('a folder with anything else in it is refused untouched', async () => {
  const workspace = tempFolder();
  await withCore(workspace, ({ call }) => call('workspace.save', { name: 'Real work' }));
  for (const folder of [workspace, join(tempFile('thesis.txt', 'mine'), '..')]) {
    const before = snapshotFolder(folder);
    await expect(ensureSample(folder, TODAY)).rejects.toThrow('is not the sample workspace');
    expect(snapshotFolder(folder)).toEqual(before);
  }
});
