import { createRequire } from 'node:module';
import { Arch, build, Platform } from 'electron-builder';
import { writeFiles } from '../../addons/support.ts';
import { tempFolder } from '../../support/folders.ts';

/** The builder's own tools read back what it wrote. */
export const requireFromBuilder = createRequire(import.meta.resolve('electron-builder'));

/** In place of Electron, only its block of fuses: the marker, version, length and values. */
const BINARY = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0811111111';

const SYSTEMS = {
  linux: { files: { electron: BINARY, 'resources/placeholder': '' } },
  windows: {
    files: { 'electron.exe': BINARY, 'resources/placeholder': '' },
    // Both edit a real program file.
    config: { disableAsarIntegrity: true, win: { signAndEditExecutable: false } },
  },
  mac: {
    files: {
      'Electron.app/Contents/MacOS/Electron': '',
      'Electron.app/Contents/Frameworks/Electron Framework.framework/Electron Framework': BINARY,
      'Electron.app/Contents/Frameworks/Electron Helper.app/Contents/MacOS/Electron Helper': '',
      'Electron.app/Contents/Resources/placeholder': '',
      'Electron.app/Contents/Info.plist': '<plist version="1.0"><dict></dict></plist>',
    },
    config: { mac: { identity: null }, electronFuses: { resetAdHocDarwinSignature: false } },
  },
};

/** Packages the app as electron-builder.yml says, around a placeholder for Electron, and makes no installer. */
export async function packageApp(system) {
  const { files, config } = SYSTEMS[system];
  const packs = [];
  await build({
    targets: Platform.fromString(system).createTarget('dir', Arch.x64),
    config: {
      ...config,
      electronDist: writeFiles(tempFolder(), files),
      directories: { output: tempFolder() },
      afterPack(packed) {
        packs.push(packed);
      },
    },
  });
  const [{ appOutDir: folder, packager }] = packs;
  return { folder, packager, resources: packager.getResourcesDir(folder) };
}
