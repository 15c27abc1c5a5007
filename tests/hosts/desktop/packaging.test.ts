import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Arch, build, Platform } from 'electron-builder';
import { expect, test } from 'vitest';
import { snapshotFolder, tempFolder } from '../../support/folders.ts';
import { launchApp, presentation } from './support.ts';

// The builder's own tools read back what it wrote.
const requireFromBuilder = createRequire(import.meta.resolve('electron-builder'));
const { extractAll } = requireFromBuilder('@electron/asar');
const { FuseV1Options, getCurrentFuseWire } = requireFromBuilder('@electron/fuses');
const FUSE_OFF = '0'.charCodeAt(0);

/** In place of Electron, a file with only the block of fuses: its marker, version, length and values. */
function placeholderElectron() {
  const folder = tempFolder();
  mkdirSync(join(folder, 'resources'));
  writeFileSync(join(folder, 'electron'), 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0811111111');
  return folder;
}

// The builder also checks electron-builder.yml against its schema, for every platform.
test('the packaged files are few, and run from a path with blanks', { timeout: 300_000 }, async () => {
  const output = tempFolder();
  await build({
    targets: Platform.LINUX.createTarget('dir', Arch.x64),
    config: { electronDist: placeholderElectron(), directories: { output } },
  });
  const archive = join(output, 'linux-unpacked/resources/app.asar');
  const root = tempFolder();
  extractAll(archive, root);

  expect(readdirSync(root).sort()).toEqual(['node_modules', 'out', 'package.json', 'resources']);
  expect(readdirSync(join(root, 'node_modules'))).toEqual(['better-sqlite3']);
  expect(statSync(archive).size).toBeLessThan(20 * 2 ** 20);
  expect(Object.keys(snapshotFolder(`${archive}.unpacked`))).toContain(
    'node_modules/better-sqlite3/prebuilds/linux-x64.node',
  );
  expect(await getCurrentFuseWire(join(output, 'linux-unpacked/sitedeck'))).toMatchObject({
    [FuseV1Options.RunAsNode]: FUSE_OFF,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: FUSE_OFF,
    [FuseV1Options.EnableNodeCliInspectArguments]: FUSE_OFF,
    [FuseV1Options.GrantFileProtocolExtraPrivileges]: FUSE_OFF,
  });

  const app = await launchApp({ root, isPackaged: true, args: ['--smoke'] });
  expect(statSync(app.window.options.icon).isFile()).toBe(true);
  expect((await app.protocols.get('sitedeck')(new Request('sitedeck://app/'))).status).toBe(200);
  await app.bridge().present(presentation());
  expect(await app.exited).toBe(0);
});
