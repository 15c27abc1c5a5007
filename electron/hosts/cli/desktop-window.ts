import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { finished } from 'node:stream/promises';
import { locateInstallation } from '#core/installation.ts';
import manifest from '../../../package.json' with { type: 'json' };
import type { Cli } from './cli.ts';
import { downloadElectron, findElectronBinary, findElectronPackage, hasDisplay } from './electron-binary.ts';

/** A failure sooner than this means that the window never came up. */
const START_UP_MS = 15_000;
const LAST_WORDS_MS = 500;

/** Runs the desktop app until the user closes it. Answers with null then, or with why it cannot run here. */
export async function openDesktopWindow(workspaceFolder: string, cli: Cli): Promise<string | null> {
  const { variables, interrupted } = cli.environment;
  if (!hasDisplay(variables)) return 'there is no display';

  const electronPackage = findElectronPackage();
  if (!electronPackage)
    return `Electron is not installed ("npm install electron@${manifest.devDependencies.electron}" beside Sitedeck adds it)`;
  const binary = findElectronBinary(variables) ?? (await downloadElectron(electronPackage, cli));
  if (!binary) return "Electron's binary could not be downloaded";

  // Editors set this for their own terminals, and it would turn Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = variables;
  const now = cli.options.now ? [`--now=${cli.options.now.toISOString()}`] : [];
  const startedAt = performance.now();
  const app = spawn(binary, [locateInstallation().root, `--workspace=${workspaceFolder}`, ...now], {
    env,
    signal: interrupted,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let complaints = '';
  app.stderr.on('data', (chunk) => {
    complaints = (complaints + chunk).slice(-2000);
  });
  // Not `close`: a browser that the app has started holds the pipe for as long as it runs.
  const [status, signal] = await once(app, 'exit').catch((error: Error) => {
    complaints = error.message;
    return [1, null];
  });
  await finished(app.stderr, { signal: AbortSignal.timeout(LAST_WORDS_MS) }).catch(() =>
    app.stderr.destroy(),
  );

  if (status === 0 || interrupted.aborted) return null;
  const lastWords = complaints.trim().split('\n').at(-1) || signal || `exit status ${status}`;
  if (performance.now() - startedAt < START_UP_MS) return `Electron did not start (${lastWords})`;
  cli.output.warn(`the desktop app stopped unexpectedly (${lastWords}).`);
  cli.exitStatus = 1;
  return null;
}
