import { runCli } from './run.ts';

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort());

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
