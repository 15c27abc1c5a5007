import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { connect } from '#core/database/database.ts';
import { addonFrameCases } from './cases/addon-frames.ts';
import { addonCases } from './cases/addons.ts';
import { adminCases, unpackManifest } from './cases/admin.ts';
import { audienceCases, workbook } from './cases/audience.ts';
import { contentCases } from './cases/content.ts';
import { generalCases } from './cases/general.ts';
import { httpCases } from './cases/http.ts';
import { kqlCases } from './cases/kql.ts';
import { CAN_CAP, CAP_MB, capMemory, collectGarbage } from './memory-cap.ts';
import { statedLimits } from './page.ts';
import { openWorld } from './support.ts';

// A worker sets aside 512 MB of addresses for code. It never uses them, but the cap would count them.
vi.mock('node:worker_threads', async (original) => {
  const threads = await original();
  class Worker extends threads.Worker {
    constructor(script, options) {
      super(script, { ...options, resourceLimits: { ...options.resourceLimits, codeRangeSizeMb: 32 } });
    }
  }
  return { ...threads, Worker };
});

const CASES = {
  ...generalCases,
  ...httpCases,
  ...contentCases,
  ...audienceCases,
  ...kqlCases,
  ...addonCases,
  ...addonFrameCases,
  ...adminCases,
};
const LIMITS = statedLimits();

let folder = null;
let world = null;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'sitedeck test-'));
  world = await openWorld(folder);
  return capMemory(CAP_MB);
});
beforeEach(() => collectGarbage());
afterAll(async () => {
  await world.close();
  rmSync(folder, { recursive: true });
});

/** Null if it is not refused. */
async function refusalAt(size, attempt) {
  try {
    await attempt(size, world);
    return null;
  } catch (error) {
    if (!error.code || ['internal', '500'].includes(error.code)) throw error;
    return { code: error.code, message: error.message.slice(-300) };
  }
}

test('every limit on the page has a case, and every case a limit', () => {
  expect(LIMITS.map(({ what }) => what).sort()).toEqual(Object.keys(CASES).sort());
});

test.each(LIMITS)('$what: $figure', { timeout: 180_000 }, async ({ what, figure, size, outcome }) => {
  const attempt = CASES[what];
  const past = await refusalAt(size + 1, attempt);
  expect(past).toMatchObject({ code: outcome });

  if (attempt.isOnlyPast) {
    const spellings = [figure, size, `${(size / 2 ** 20).toLocaleString('en')} MB`];
    expect(past.message).toMatch(new RegExp(`(?<![\\d,])(${spellings.join('|')})(?!,?\\d)`));
  } else {
    // Something made only to be large may well be refused for another reason.
    const reasonOf = (refusal) => refusal?.message.replace(/"[^"]*"|\S*[\\/]\S*|\d/g, '');
    expect(reasonOf(await refusalAt(size, attempt))).not.toBe(reasonOf(past));
  }
});

describe('input that is small in bytes and large in memory', () => {
  test.each([
    ['wrong types', 990_000, '{}', 400],
    ['too many values', 8_000_000, '{}', 413],
    ['lists in lists', 120_000, `${'['.repeat(60)}${']'.repeat(60)}`, 413],
  ])('a bulk of %s is refused', async (_, count, member, status) => {
    const body = `[${`${member},`.repeat(count)}0]`;
    const attempt = () => world.send('POST', 'v1.0/TrackBulk', body);
    expect(await refusalAt(0, attempt)).toMatchObject({ code: String(status) });
  });

  test.each([1_900_000, 20_000_000])('a backup that lists %i empty files is refused', async (count) => {
    const attempt = () => unpackManifest(world, `{"format":1,"files":[${'{},'.repeat(count)}{}]}`);
    expect(await refusalAt(0, attempt)).toMatchObject({ code: 'invalid-file' });
  });

  test("a workbook's part of nothing but elements is refused", async () => {
    const styles = [`<styleSheet>${'<a/>'.repeat(8_000_000)}</styleSheet>`];
    const attempt = () => world.call('imports.preview', { file: world.file('a.xlsx', workbook({ styles })) });
    expect((await refusalAt(0, attempt)).message).toMatch(/1,000,000 elements/);
  });
});

describe.skipIf(!CAN_CAP)('the memory cap, which needs Linux and prlimit,', () => {
  const inWorker = (code) => once(new Worker(code, { eval: true, execArgv: [] }), 'exit');
  const inSqlite = (bytes) =>
    connect(':memory:')
      .prepare(`SELECT max(${Array(4).fill("zeroblob(@part) || ''")}) IS NULL`)
      .get({ part: bytes / 4 });

  test.each([
    ['buffers', async (bytes) => Buffer.alloc(bytes).length],
    ['workers', (bytes) => inWorker(`Buffer.alloc(${bytes})`)],
    ['SQLite', async (bytes) => inSqlite(bytes)],
  ])('binds %s', async (_, take) => {
    await take(2 ** 20);
    await expect(take((CAP_MB + 64) * 2 ** 20)).rejects.toThrow(/allocation failed|out of memory/);
  });

  test('binds the heap', () => {
    const filling = (megabytes) => `
      import { capMemory } from './tests/limits/memory-cap.ts';
      capMemory(100);
      Array.from({ length: ${megabytes} }, () => Array(2 ** 17).fill(0.5));`;
    // Without a core dump.
    const command = ['--core=0', process.execPath, '--input-type=module', '-e'];
    const run = (megabytes) => spawnSync('prlimit', [...command, filling(megabytes)]);
    expect(run(20).status).toBe(0);
    expect(String(run(200).stderr)).toMatch(/out of memory|bad_alloc/);
  });
});
