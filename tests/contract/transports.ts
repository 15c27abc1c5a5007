import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { onTestFinished } from 'vitest';
import { CONSOLE_ROUTES, SAME_SITE_HEADER } from '#shared/http.ts';
import { launchApp } from '../hosts/desktop/support.ts';
import { startBuiltCli } from '../support/built-cli.ts';
import { NOW } from '../support/core.ts';

// Each opens a workspace in a built host, and reaches it the way the console's page does.

export async function overIpc(folder) {
  const bridge = (await launchApp({ args: [`--workspace=${folder}`, `--now=${NOW}`] })).bridge();
  const announcements = [];
  bridge.onEvent((event) => announcements.push(event.announcement));
  return { send: bridge.send, announcements, refer: async (path) => ({ path }) };
}

export async function overHttp(folder) {
  const server = startBuiltCli(['serve', '--port', '0', '--json', '-w', folder, '--now', NOW]);
  const { url, consoleUrl } = JSON.parse(await server.firstLine());
  const [cookie] = (await fetch(consoleUrl, { redirect: 'manual' })).headers.getSetCookie();
  const headers = { Cookie: cookie.split(';')[0], Origin: url, [SAME_SITE_HEADER]: 'Sitedeck' };
  const post = async (route, body) => (await fetch(url + route, { method: 'POST', headers, body })).json();

  const listening = new AbortController();
  onTestFinished(() => listening.abort());
  const stream = await fetch(url + CONSOLE_ROUTES.announcements, { headers, signal: listening.signal });
  const announcements = [];
  collectEvents(stream.body, announcements).catch(() => {});

  return {
    send: (request) => post(CONSOLE_ROUTES.call, JSON.stringify(request)),
    announcements,
    refer: async (path) => ({
      name: basename(path),
      upload: (await post(CONSOLE_ROUTES.uploads, readFileSync(path))).value,
    }),
  };
}

async function collectEvents(body, events) {
  let unfinished = '';
  for await (const text of body.pipeThrough(new TextDecoderStream())) {
    const lines = (unfinished + text).split('\n');
    unfinished = lines.pop();
    for (const line of lines) if (line.startsWith('data: ')) events.push(JSON.parse(line.slice(6)));
  }
}
