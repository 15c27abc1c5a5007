import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { parseOnly, sitedeckCallsIn } from '../support/command-tree.ts';

const PRELUDE = `
set -eo pipefail
exec 2>&1
trap 'echo "FAILED: $BASH_COMMAND"' ERR
trap 'kill $(jobs -p) 2>/dev/null || true; wait' EXIT
curl() { command curl --fail-with-body --silent --show-error --noproxy '*' "$@"; }
# A reader waits for the address before going on.
serving() {
  local log=$(mktemp -p .)
  "$@" >"$log" 2>&1 &
  until grep -q 'Sitedeck is running\\|consoleUrl' "$log"; do
    kill -0 $! 2>/dev/null || { cat "$log"; return 1; }
    sleep 0.05
  done
}
`;

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

const isServer = (args) => /^sitedeck (open|serve)$/.test(parseOnly(args));

/** As written, except that a server keeps to loopback and to a free port, which alone may be called. */
async function scriptOf(lines) {
  const script = [PRELUDE];
  let server = null;
  for (const line of lines) {
    const calls = sitedeckCallsIn(line);
    if (calls.some(isServer)) {
      server = { named: /--port (\d+)/.exec(line)?.[1], port: await freePort() };
      const command = line.replace(/\s*&?\s*(#.*)?$/, '').replace(/--host \S+/, '--host 127.0.0.1');
      script.push(`serving env ${command.replace(/--port \d+/, `--port ${server.port}`)}`);
    } else if (/\bcurl /.test(line)) {
      const named = `http://127.0.0.1:${server?.named}/`;
      if (!line.includes(named)) throw new Error(`This calls no server that its page has started: ${line}`);
      script.push(line.replace(named, `http://127.0.0.1:${server.port}/`));
    } else if (calls.length > 0) script.push(line);
    else throw new Error(`Only sitedeck and curl are run. Mark the block "not run": ${line}`);
  }
  return script.join('\n');
}

/** Runs lines in Bash with the built `sitedeck`, in a folder that also holds the default workspace. */
export async function runInTerminal(lines, { folder, commandFolder }) {
  const { DISPLAY: _, WAYLAND_DISPLAY: __, ...variables } = process.env;
  const shell = spawn('bash', ['-c', await scriptOf(lines)], {
    cwd: folder,
    env: { ...variables, PATH: `${commandFolder}:${variables.PATH}`, SITEDECK_HOME: join(folder, 'home') },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [chunks, [status]] = await Promise.all([shell.stdout.toArray(), once(shell, 'close')]);
  return { status, output: Buffer.concat(chunks).toString() };
}

/** Puts `sitedeck` and the Node that runs the tests in a folder for the path. */
export function linkCommands(folder) {
  symlinkSync(resolve('bin/sitedeck.js'), join(folder, 'sitedeck'));
  symlinkSync(process.execPath, join(folder, 'node'));
}
