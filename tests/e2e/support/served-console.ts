import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';

const SITEDECK = resolve('bin/sitedeck.js');

/** The recent list must not be the real user's. */
const withHomeBeside = (workspace) => ({ ...process.env, SITEDECK_HOME: join(dirname(workspace), 'home') });

/** Starts the built `sitedeck serve`, and answers once it has printed its addresses. */
export async function serve(workspace, ...args) {
  const child = spawn(
    process.execPath,
    [SITEDECK, 'serve', '--port', '0', '--json', '-w', workspace, ...args],
    { env: withHomeBeside(workspace) },
  );
  const exited = once(child, 'close');
  let complaints = '';
  child.stderr.on('data', (chunk) => {
    complaints += chunk;
  });
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  if (typeof line !== 'string' || !line.includes('consoleUrl'))
    throw new Error(`No server: ${line} ${complaints}`);
  return {
    ...JSON.parse(line),
    async stop() {
      child.kill();
      await exited;
    },
  };
}

/** A console in a browser tab, on a workspace of its own. */
export class ServedConsole {
  /** The channel of every call that the page has made. */
  calls = [];
  /** Matches the errors that a test means to cause in the page. Any other fails it. */
  expectedFaults = null;

  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
    this.workspace = join(folder, 'workspace');
    page.on('request', (request) => {
      if (request.url().endsWith('/api/console/call')) this.calls.push(request.postDataJSON().channel);
    });
  }

  /** Starts the server, and signs nobody in. */
  async serve() {
    this.server ??= await serve(this.workspace);
  }

  async open(path = '/') {
    await this.serve();
    await this.page.request.get(this.server.consoleUrl, { maxRedirects: 0 });
    await this.page.goto(this.server.url + path);
    await expect(this.globalMenu).toBeVisible();
  }

  async stop() {
    await this.server?.stop();
    this.server = undefined;
  }

  async restart(path = '/') {
    await this.page.goto('about:blank');
    await this.stop();
    await this.open(path);
  }

  get globalMenu() {
    return this.page.getByRole('navigation', { name: 'Global' });
  }

  /** Runs the built command on this workspace, and answers with its JSON. */
  async cli(...args) {
    const command = [SITEDECK, ...args, '--json', '-w', this.workspace];
    const { stdout } = await promisify(execFile)(process.execPath, command, {
      maxBuffer: 2 ** 28,
      env: withHomeBeside(this.workspace),
    });
    return JSON.parse(stdout);
  }

  /** Writes a file beside the workspace, and answers with its path. */
  file(name, content) {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  /** Clicks a button that opens the file dialog, and picks files in it. */
  async chooseFiles(button, ...paths) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), button.click()]);
    await chooser.setFiles(paths);
  }

  async dropFiles(...paths) {
    const files = paths.map((path) => [basename(path), readFileSync(path, 'base64')]);
    const dataTransfer = await this.page.evaluateHandle((files) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of files) {
        transfer.items.add(new File([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], name));
      }
      return transfer;
    }, files);
    for (const type of ['dragenter', 'drop']) await this.page.dispatchEvent('main', type, { dataTransfer });
  }

  async runFromPalette(text, option = text) {
    await this.page.keyboard.press('ControlOrMeta+k');
    await this.page.getByRole('dialog').getByRole('combobox').fill(text);
    await this.page.getByRole('dialog').getByRole('option', { name: option }).first().click();
  }
}
