// Plain JavaScript, because it has to run on a Node that is too old for the rest.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { onLauncherGone } from './launcher-link.js';

/** Electron's Node major. The SQLite module crashes on Node 20. */
const WANTED_MAJOR = 24;

/**
 * The running Node if it is new enough, otherwise the one installed as an optional dependency.
 * @returns {string}
 */
export function findModernNode() {
  if (Number.parseInt(process.versions.node, 10) >= WANTED_MAJOR) return process.execPath;

  const { platform, arch } = process;
  const prefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
  const name = `${prefix}-${platform === 'win32' ? 'win' : platform}-${arch}`;
  const binary = (createRequire(import.meta.url).resolve.paths(name) ?? [])
    .map((modules) => join(modules, name, 'bin', platform === 'win32' ? 'node.exe' : 'node'))
    .find((path) => existsSync(path));
  if (binary) return binary;

  console.error(
    `Sitedeck has no bundled Node for ${platform}-${arch}. Install Node ${WANTED_MAJOR} or later.`,
  );
  process.exit(1);
}

/**
 * Runs another Node in place of this one, with the same streams, signals and exit status.
 * @param {string} program
 * @param {string[]} args
 */
export function handOver(program, args) {
  const child = spawn(program, args, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  onLauncherGone(() => child.kill());
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    // A Windows console signals the child itself, and kill() there would skip its clean-up.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('exit', (status) => process.exit(status ?? 1));
}
