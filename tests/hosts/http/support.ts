import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { startServer } from '../../../electron/hosts/http/server.ts';
import { openTestCore } from '../../support/core.ts';

export const KEY = 'a key for tests';
export const WITH_KEY = { Authorization: `epi-single ${KEY}` };

/** Makes a key with some rights, and answers with the headers that send it. */
export async function withNewKey(core, ...rights) {
  const { key } = await core.call('keys.create', { name: rights.join(' and '), rights });
  return { Authorization: `epi-single ${key}` };
}

/** A server on a free loopback port. */
export async function serveForTest({ folder, clock, ...options } = {}) {
  const core = await openTestCore({ folder, clock });
  const server = await startServer(core, { host: '127.0.0.1', port: 0, apiKey: KEY, ...options });
  let closing = null;
  const close = () => (closing ??= server.close());
  onTestFinished(close);
  return { ...server, ...clientFor(server.url), core, close };
}

/** `ask` sends the path and headers as given, which `fetch` would not. */
export function clientFor(url) {
  const begin = (method, path, headers = WITH_KEY) => request(url, { method, path, headers, agent: false });
  async function answerTo(outgoing) {
    const [response] = await once(outgoing, 'response');
    // A server that refuses early may hang up on the rest of the body.
    outgoing.on('error', () => {});
    const body = await text(response);
    const isJson = body && response.headers['content-type']?.includes('json');
    return { status: response.statusCode, headers: response.headers, body: isJson ? JSON.parse(body) : body };
  }
  const ask = (method, path, { headers, body } = {}) =>
    answerTo(begin(method, path, headers).end(typeof body === 'object' ? JSON.stringify(body) : body));
  return { begin, answerTo, ask };
}
