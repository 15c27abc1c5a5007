// Every npm script starts here. This file runs before anything is installed, on Node 20,
// so it is plain JavaScript; the tasks themselves are TypeScript, run by the bundled Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findModernNode, handOver } from '../bin/modern-node.js';

const root = dirname(dirname(fileURLToPath(import.meta.url)));

/**
 * @param {string} node
 * @param {'ci' | 'install'} command
 */
function runNpm(node, command) {
  // No dependency needs an install script, and an older npm would try to compile SQLite.
  // It also keeps npm from running `prepare`, which would lead back here.
  const args = [command, '--ignore-scripts', '--include=dev', '--include=optional', '--no-save'];
  args.push('--no-audit', '--no-fund', '--loglevel=error');
  // The npm that runs `prepare` hands its own flags down.
  args.push('--no-global', '--no-dry-run', '--no-json');
  const npmScript = process.env.npm_execpath;
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const options = { cwd: root, stdio: ['ignore', 2, 2] };
  const { status } = npmScript
    ? spawnSync(node, [npmScript, ...args], options)
    : spawnSync(`npm ${args.join(' ')}`, { ...options, shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

function installIfOutdated() {
  const stampFile = join(root, 'node_modules', '.sitedeck-installed');
  const stamp = createHash('sha256')
    .update(readFileSync(join(root, 'package-lock.json')))
    .update(`${process.platform}-${process.arch}`)
    .digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  console.error('Installing dependencies…');
  // Removed, not written over: a copy of node_modules made with hard links shares both records.
  for (const record of [stampFile, join(root, 'node_modules', '.package-lock.json')]) {
    rmSync(record, { force: true });
  }
  // `npm ci` empties node_modules, which may hold the very Node that is running this.
  runNpm(process.execPath, existsSync(join(root, 'node_modules')) ? 'install' : 'ci');
  // npm leaves out optional packages, such as the bundler's binary, that want a newer Node.
  const modernNode = findModernNode();
  if (modernNode !== process.execPath) runNpm(modernNode, 'install');
  writeFileSync(stampFile, stamp);
}

installIfOutdated();
const [task, ...args] = process.argv.slice(2);
const node = findModernNode();
process.env.PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
process.chdir(root);
handOver(node, [join(root, 'scripts', 'tasks', `${task}.ts`), ...args]);
