import { explainSystemError } from '#core/failures.ts';
import { locateInstallation } from '#core/installation.ts';
import { startSpareWorker } from '#core/workers/spare-worker.ts';
import { onLauncherGone } from '../../../bin/launcher-link.js';

/** One Ctrl+C arrives more than once: from the terminal, and passed on by the launcher. */
const ECHO_MS = 2000;

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => {
    interruption.abort();
    // If stopping takes long, the next signal ends the process at once.
    setTimeout(() => process.removeAllListeners(signal), ECHO_MS).unref();
  });
}
onLauncherGone(() => interruption.abort());

// A reader such as `head` may close the pipe before everything is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`Cannot write the output: ${explainSystemError(error)?.reason ?? error.message}.\n`);
  process.once('exit', () => {
    process.exitCode = 1;
  });
});

const args = process.argv.slice(2);
// These commands are short and work in a worker, so its start is much of their time. The rest loads meanwhile.
if (args.includes('addons')) startSpareWorker(locateInstallation().workerScript);

const { stdout, stderr, env: variables } = process;
void import('./run.ts').then(async ({ runCli }) => {
  process.exitCode = await runCli(args, {
    stdin: () => process.stdin,
    stdout,
    stderr,
    variables,
    interrupted: interruption.signal,
  });
});
