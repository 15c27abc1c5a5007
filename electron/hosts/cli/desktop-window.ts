import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { locateInstallation } from '#core/installation.ts';
import type { Cli } from './cli.ts';

const DOWNLOAD_TIMEOUT_MS = 5 * 60 * 1000;
const RETRY_DOWNLOAD_AFTER_MS = 60 * 60 * 1000;
/** A failure sooner than this means that the window never came up. */
const START_UP_MS = 15_000;

/** Runs the desktop app until the user closes it. Answers with null then, or with why it cannot run here. */
export async function openDesktopWindow(workspaceFolder: string, cli: Cli): Promise<string | null> {
  const { variables, interrupted } = cli.environment;
  if (process.platform === 'linux' && !variables.DISPLAY && !variables.WAYLAND_DISPLAY)
    return 'there is no display';

  const { root } = locateInstallation();
  const electronPackage = findElectronPackage(root);
  if (!electronPackage) return 'Electron is not installed';
  const binary = findBinary(electronPackage, cli) ?? (await download(electronPackage, cli));
  if (!binary) return "Electron's binary could not be downloaded";

  // Editors set this for their own terminals, and it would turn Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = variables;
  const now = cli.options.now ? [`--now=${cli.options.now.toISOString()}`] : [];
  const startedAt = performance.now();
  const app = spawn(binary, [root, `--workspace=${workspaceFolder}`, ...now], {
    env,
    signal: interrupted,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let complaints = '';
  app.stderr.on('data', (chunk) => {
    complaints = (complaints + chunk).slice(-2000);
  });
  const [status] = await once(app, 'close').catch((error: Error) => {
    complaints = error.message;
    return [1];
  });

  if (status === 0 || interrupted.aborted) return null;
  const lastWords = complaints.trim().split('\n').at(-1) || `exit status ${status}`;
  if (performance.now() - startedAt < START_UP_MS) return `Electron did not start (${lastWords})`;
  cli.output.warn(`the desktop app stopped unexpectedly (${lastWords}).`);
  cli.exitStatus = 1;
  return null;
}

/** Found, never imported: importing the package starts a download and throws if that fails. */
function findElectronPackage(root: string): string | null {
  try {
    return dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

function findBinary(electronPackage: string, cli: Cli): string | null {
  const pathFile = join(electronPackage, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const binary = join(
    cli.environment.variables.ELECTRON_OVERRIDE_DIST_PATH ?? join(electronPackage, 'dist'),
    name,
  );
  return existsSync(binary) ? binary : null;
}

async function download(electronPackage: string, cli: Cli): Promise<string | null> {
  // Remembered for a while, so that every start on a closed network does not wait for it again.
  const failureMark = join(electronPackage, '.download-failed');
  const failedAt = statSync(failureMark, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - failedAt < RETRY_DOWNLOAD_AFTER_MS) return null;

  cli.output.progress({ step: 'reading', subject: "Electron's binary, about 100 MB" });
  const { interrupted: signal } = cli.environment;
  try {
    await promisify(execFile)(process.execPath, [join(electronPackage, 'install.js')], {
      signal,
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
  } catch {
    if (!signal.aborted) writeFileSync(failureMark, '');
  }
  return findBinary(electronPackage, cli);
}
