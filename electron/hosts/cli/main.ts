import { onLauncherGone } from '../../../bin/launcher-link.js';
import { runCli } from './run.ts';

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
  if (error.code !== 'EPIPE') throw error;
});

const { stdout, stderr, env: variables } = process;
void runCli(process.argv.slice(2), { stdout, stderr, variables, interrupted: interruption.signal }).then(
  (status) => {
    process.exitCode = status;
  },
);
