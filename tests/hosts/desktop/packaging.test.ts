import { existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../support/folders.ts';
import { packageApp, requireFromBuilder } from './package-app.ts';
import { launchApp, presentation } from './support.ts';

const { extractAll } = requireFromBuilder('@electron/asar');
const { FuseV1Options, getCurrentFuseWire } = requireFromBuilder('@electron/fuses');
const { LinuxTargetHelper } = requireFromBuilder('app-builder-lib/out/targets/LinuxTargetHelper');
const { parsePlistFile } = requireFromBuilder('app-builder-lib/out/util/plist');
const FUSE_OFF = '0'.charCodeAt(0);

function expectFilesBesideArchive(resources, system) {
  const expected = [
    'THIRD-PARTY-NOTICES.txt',
    'app.asar.unpacked/out/node/worker.cjs',
    `app.asar.unpacked/node_modules/better-sqlite3/prebuilds/${system}.node`,
  ];
  expect(expected.filter((file) => !existsSync(join(resources, file)))).toEqual([]);
}

/** Electron reads the archive as a folder, so Node gets a folder, less what only workers may use. */
function openArchive(archive) {
  const folder = `${archive}.open`;
  extractAll(archive, folder);
  expect(readdirSync(folder).sort()).toEqual(['node_modules', 'out', 'package.json', 'resources']);
  expect(readdirSync(join(folder, 'node_modules'))).toEqual(['better-sqlite3']);
  for (const path of ['out/node/worker.cjs', 'out/feed', 'resources/addon-template']) {
    rmSync(join(folder, path), { recursive: true });
  }
  rmSync(archive);
  renameSync(folder, archive);
}

// The builder also checks electron-builder.yml against its schema.
describe('packaged around a placeholder for Electron', { timeout: 300_000 }, () => {
  test('the Linux app is small, registers its files, and does its work from a path with blanks', async () => {
    const { folder, resources, packager } = await packageApp('linux');
    const archive = join(resources, 'app.asar');
    expect(statSync(archive).size).toBeLessThan(15 * 2 ** 20);
    expectFilesBesideArchive(resources, 'linux-x64');
    expect(await getCurrentFuseWire(join(folder, 'sitedeck'))).toMatchObject({
      [FuseV1Options.RunAsNode]: FUSE_OFF,
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: FUSE_OFF,
      [FuseV1Options.EnableNodeCliInspectArguments]: FUSE_OFF,
      [FuseV1Options.GrantFileProtocolExtraPrivileges]: FUSE_OFF,
    });

    const forDeb = new LinuxTargetHelper(packager);
    expect(await forDeb.computeDesktopEntry(packager.platformSpecificBuildOptions)).toContain(
      'MimeType=application/x-episerverdata;application/x-nupkg;',
    );
    expect(await forDeb.icons).toMatchObject([{ file: resolve('resources/icons/icon.svg') }]);

    const fromWorker = createRequire(`${archive}.unpacked/out/node/worker.cjs`);
    expect(fromWorker.resolve('better-sqlite3')).toContain('app.asar.unpacked');
    const database = fromWorker('better-sqlite3')(':memory:');
    expect(database.prepare('SELECT 6 * 7').pluck().get()).toBe(42);
    database.close();

    openArchive(archive);
    const smoke = await launchApp({ root: archive, isPackaged: true, args: ['--smoke'] });
    expect(statSync(smoke.window.options.icon).isFile()).toBe(true);
    expect((await smoke.protocols.get('sitedeck')(new Request('sitedeck://app/'))).status).toBe(200);
    await smoke.bridge().present(presentation());
    expect(await smoke.exited).toBe(0);

    const home = tempFolder();
    const app = await launchApp({ root: archive, isPackaged: true, home });
    const call = async (channel, input = {}) => {
      const reply = await app.bridge().send({ channel, input });
      expect(reply.error, channel).toBeUndefined();
      return reply.value;
    };
    expect((await call('addons.install', { packages: ['Sitedeck.PageChecks'] })).steps).toContainEqual(
      expect.objectContaining({ action: 'install', id: 'Sitedeck.PageChecks' }),
    );
    const source = tempFolder();
    await call('addons.new', { id: 'Acme.WordCount', folder: source });
    expect(readdirSync(source)).toEqual(expect.arrayContaining(['main.js', 'sitedeck.d.ts']));
    await call('workspaces.open', { folder: join(home, 'sample') });
    const [usage] = (await call('workspace.usage')).items;
    expect(usage.counts.profiles).toBeGreaterThan(0);
    expect((await call('licences.list')).items.map(({ name }) => name)).toContain('SQLite');
  });

  test('the Windows app has its program, its icon, and an installer that may register files', async () => {
    const { folder, resources, packager } = await packageApp('windows');
    expect(readdirSync(folder)).toContain('Sitedeck.exe');
    expectFilesBesideArchive(resources, 'win32-x64');
    expect(await packager.getIconPath()).toBe(resolve('resources/icons/icon.ico'));
    expect(packager.fileAssociations.map(({ ext }) => ext)).toEqual(['episerverdata', 'nupkg']);
    expect(packager.config.nsis.perMachine).toBe(true);
  });

  test.skipIf(process.platform === 'win32')('the macOS app declares its icon and its files', async () => {
    const { resources } = await packageApp('mac');
    expectFilesBesideArchive(resources, 'darwin-arm64');
    const info = await parsePlistFile(join(resources, '../Info.plist'));
    expect(info.CFBundleDocumentTypes.flatMap((type) => type.CFBundleTypeExtensions)).toEqual([
      'episerverdata',
      'nupkg',
    ]);
    expect(
      readFileSync(join(resources, info.CFBundleIconFile)).equals(readFileSync('resources/icons/icon.icns')),
    ).toBe(true);
  });
});
