import { execFile } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { locateInstallation } from '#core/installation.ts';
import type { Cli, Environment } from './cli.ts';

const DOWNLOAD_TIMEOUT_MS = 5 * 60 * 1000;
const RETRY_DOWNLOAD_AFTER_MS = 60 * 60 * 1000;

export function hasDisplay(variables: Environment['variables']): boolean {
  return process.platform !== 'linux' || Boolean(variables.DISPLAY || variables.WAYLAND_DISPLAY);
}

/** Found, never imported: importing the package starts a download and throws if that fails. */
export function findElectronPackage(): string | null {
  try {
    const require = createRequire(join(locateInstallation().root, 'package.json'));
    return dirname(require.resolve('electron/package.json'));
  } catch {
    return null;
  }
}

export function findElectronBinary(variables: Environment['variables']): string | null {
  const electronPackage = findElectronPackage();
  if (!electronPackage) return null;
  const pathFile = join(electronPackage, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const binary = join(variables.ELECTRON_OVERRIDE_DIST_PATH || join(electronPackage, 'dist'), name);
  return existsSync(binary) ? binary : null;
}

/** Runs the package's own installer. Answers with the binary, or null if it could not be had. */
export async function downloadElectron(electronPackage: string, cli: Cli): Promise<string | null> {
  // Remembered for a while, so that every start on a closed network does not wait for it again.
  const failureMark = join(electronPackage, '.download-failed');
  const failedAt = statSync(failureMark, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - failedAt < RETRY_DOWNLOAD_AFTER_MS) return null;

  cli.output.status("Downloading Electron's binary, about 100 MB…");
  const { interrupted: signal, variables } = cli.environment;
  try {
    await promisify(execFile)(process.execPath, [join(electronPackage, 'install.js')], {
      signal,
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
  } catch {
    // A read-only installation cannot remember, and has to try each time.
    if (!signal.aborted) await writeFile(failureMark, '').catch(() => {});
  }
  cli.output.clearStatus();
  return findElectronBinary(variables);
}
