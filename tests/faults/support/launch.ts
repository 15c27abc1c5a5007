import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../../../electron/hosts/cli/run.ts';
import { startBuiltCli } from '../../support/built-cli.ts';
import { NOW } from '../../support/core.ts';
import { tempFile } from '../../support/folders.ts';

export const KEY = 'a key for these tests';

const commandLine = (workspace, args) => [...args, '-w', workspace, '--json', '--now', NOW];

/** Starts commands of the built program, each as a process of its own. */
export function asProcess(workspace, { env, ...options } = {}) {
  return (...args) =>
    startBuiltCli(commandLine(workspace, args), { ...options, env: { SITEDECK_API_KEY: KEY, ...env } });
}

/** As `asProcess`, with the steps of the process noted and, at one of them, a fault. See preload.cjs. */
export function watched(workspace, fault) {
  const stepsFile = tempFile('steps', '');
  const preload = JSON.stringify(join(import.meta.dirname, 'preload.cjs'));
  const env = {
    NODE_OPTIONS: `--require ${preload} --max-old-space-size=200`,
    SITEDECK_FAULT: JSON.stringify({ stepsFile, fault }),
  };
  const steps = () => readFileSync(stepsFile, 'utf8').split('\n').slice(0, -1).map(JSON.parse);
  const started = [];
  return {
    launch(...args) {
      started.push(asProcess(workspace, { env })(...args));
      return started.at(-1);
    },
    steps,
    hasStruck: () => steps().some(({ strikes }) => strikes),
    goOn: () => writeFileSync(`${stepsFile}.go-on`, ''),
    kill: () => started.at(-1).stop('SIGKILL'),
  };
}

/** The same commands in this process, for what comes before and after a fault. */
export function here(workspace) {
  return (...args) => {
    const output = { stdout: '', stderr: '' };
    const firstLine = Promise.withResolvers();
    const interruption = new AbortController();
    const ended = runCli(commandLine(workspace, args), {
      stdout: {
        write(text) {
          output.stdout += text;
          firstLine.resolve(text);
        },
      },
      stderr: { write: (text) => (output.stderr += text) },
      variables: { SITEDECK_API_KEY: KEY },
      interrupted: interruption.signal,
    }).then((status) => ({ status, ...output }));
    const stop = () => {
      interruption.abort();
      return ended;
    };
    return { ended, stop, firstLine: () => firstLine.promise };
  };
}

/** The JSON of a command that has to succeed. */
export async function answerOf({ ended }) {
  const { status, stdout, stderr } = await ended;
  if (status !== 0) throw new Error(`Exit status ${status}: ${stdout}${stderr}`);
  return JSON.parse(stdout);
}

/** Starts `serve`. Its `post` answers with the body, or with null when the server is gone. */
export async function serve(launch) {
  const server = launch('serve', '--port', '0');
  const { url, error } = JSON.parse(await server.firstLine().catch(() => '{}'));
  async function post(path, body) {
    if (!url) return error ? { error } : null;
    const headers = { Authorization: `epi-single ${KEY}`, 'Content-Type': 'application/json' };
    return fetch(new URL(path, url), { method: 'POST', headers, body: JSON.stringify(body) })
      .then((response) => response.json())
      .catch(() => null);
  }
  return { ...server, url, post };
}
