import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { findNode } from '../support/system-node.ts';

const NOBODY = { uid: 65_534, gid: 65_534 };
const OF_THIS_RUN = /^(npm_|NODE(_COMPILE_CACHE)?$|INIT_CWD|FORCE_COLOR|SITEDECK_|(WAYLAND_)?DISPLAY$)/;
const REGISTRY_ACCESS = /^npm_config_(registry|cache|cafile|userconfig|.*proxy)$/;

export const node20 = findNode(/^v20\./);

/** The environment of a terminal: nothing from the npm script that runs the tests, and no display. */
function terminalVariables() {
  const inherited = Object.entries(process.env).filter(
    ([name]) => REGISTRY_ACCESS.test(name) || !OF_THIS_RUN.test(name),
  );
  const path = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return {
    ...Object.fromEntries(inherited),
    PATH: [dirname(node20 ?? process.execPath), ...path].join(delimiter),
  };
}

/** Someone who has Node and npm, an empty folder to install into, and a folder for their own files. */
export class Newcomer {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'sitedeck install-')));
  installFolder = join(this.root, 'installed');
  workFolder = join(this.root, 'work');
  #command = join(this.installFolder, 'node_modules/.bin/sitedeck');
  #env = terminalVariables();
  #account = {};
  #stops = [];

  constructor() {
    for (const folder of [this.installFolder, this.workFolder]) mkdirSync(folder);
  }

  async run(program, args, options) {
    return (await promisify(execFile)(program, args, { env: this.#env, ...options })).stdout;
  }

  /** Root may write anywhere, so from here on it runs the command as a user who may not. */
  async makeInstallationReadOnly() {
    await this.run('chmod', ['-R', 'a+rX,a-w', this.installFolder]);
    chmodSync(this.root, 0o755);
    chmodSync(this.workFolder, 0o777);
    const canSwitch = spawnSync('node', ['--version'], { env: this.#env, ...NOBODY }).status === 0;
    if (canSwitch) this.#account = NOBODY;
  }

  get #commandOptions() {
    const env = { ...this.#env, SITEDECK_HOME: join(this.workFolder, 'home') };
    return { env, cwd: this.workFolder, ...this.#account };
  }

  async sitedeck(...args) {
    return JSON.parse(await this.run(this.#command, [...args, '--json'], this.#commandOptions));
  }

  /** Starts a command that serves the console, and answers with its addresses. */
  async serve(...args) {
    const server = spawn(this.#command, [...args, '--json'], this.#commandOptions);
    const closed = once(server, 'close');
    this.#stops.push(() => server.kill() && closed);
    let notes = '';
    server.stderr.on('data', (text) => {
      notes += text;
    });
    const [line] = await Promise.race([once(createInterface(server.stdout), 'line'), closed]);
    if (!String(line).includes('consoleUrl')) throw new Error(`No server: ${line} ${notes}`);
    return { ...JSON.parse(line), notes: () => notes };
  }

  async leave() {
    for (const stop of this.#stops) await stop();
    await this.run('chmod', ['-R', 'u+w', this.installFolder]);
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }
}
