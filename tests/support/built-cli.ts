import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { tempFolder } from './folders.ts';

/** Starts the built `sitedeck` as a process of its own, away from the project and the user's data. */
export function startBuiltCli(args, { env = {}, cwd = tmpdir(), node = process.execPath, uid, gid } = {}) {
  const child = spawn(node, [resolve('bin/sitedeck.js'), ...args], {
    cwd,
    uid,
    gid,
    env: { ...process.env, SITEDECK_HOME: tempFolder(), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  const firstLine = Promise.withResolvers();
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
      if (output.stdout.includes('\n')) firstLine.resolve(output.stdout.split('\n')[0]);
    });
  }
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(() => stop());
  return {
    ended,
    stop,
    firstLine: () =>
      Promise.race([firstLine.promise, ended.then(({ stderr }) => Promise.reject(new Error(stderr)))]),
  };
}

export function runBuiltCli(args, options) {
  return startBuiltCli(args, options).ended;
}
