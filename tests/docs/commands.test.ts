import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { tempFolder } from '../support/folders.ts';
import { pages } from './manual.ts';
import { FOR_EVERY_PAGE, FOR_ONE_PAGE, writeReaderFiles } from './reader-files.ts';
import { linkCommands, runInTerminal } from './terminal.ts';

const linesToRun = ({ blocks }) =>
  blocks.flatMap(({ isShell, excuse, lines }) => (isShell && !excuse ? lines : []));
const walks = pages.map((page) => [page.path, linesToRun(page)]).filter(([, lines]) => lines.length > 0);

// Only on Linux can the test keep `sitedeck open` from a display.
const canRun = process.platform === 'linux' && spawnSync('bash', ['-c', 'command -v curl']).status === 0;

describe.skipIf(!canRun)("on Linux with Bash and curl, the manual's commands", { timeout: 180_000 }, () => {
  let commandFolder = '';
  const startingFolder = () => join(commandFolder, 'reader');

  beforeAll(async () => {
    commandFolder = mkdtempSync(join(tmpdir(), 'sitedeck manual-'));
    linkCommands(commandFolder);
    const folder = startingFolder();
    mkdirSync(folder);
    await writeReaderFiles(folder);
    const { status, output } = await runInTerminal(FOR_EVERY_PAGE, { folder, commandFolder });
    expect(status, output).toBe(0);
  }, 180_000);
  afterAll(() => rmSync(commandFolder, { recursive: true, force: true }));

  function follow(lines) {
    const folder = tempFolder();
    cpSync(startingFolder(), folder, { recursive: true });
    return runInTerminal(lines, { folder, commandFolder });
  }

  test.each(walks)('in %s run one after another', async (path, lines) => {
    const { status, output } = await follow([...(FOR_ONE_PAGE[path] ?? []), ...lines]);
    expect(status, output).toBe(0);
  });

  test('would be caught failing, also before the last line', async () => {
    const { status, output } = await follow(['sitedeck profiles import absent.csv', 'sitedeck --version']);
    expect([status, output]).toEqual([
      1,
      expect.stringContaining('FAILED: sitedeck profiles import absent.csv'),
    ]);
  });
});
