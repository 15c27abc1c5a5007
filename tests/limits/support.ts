import { mkdtempSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { fixedClock } from '#core/clock.ts';
import { openCore } from '#core/root/open-core.ts';
import { startServer } from '../../electron/hosts/http/server.ts';
import { everyKind } from '../content/support/every-kind.ts';
import { writePackage } from '../content/support/packages.ts';
import { clientFor, KEY } from '../hosts/http/support.ts';
import { NOW } from '../support/core.ts';

/*
 * A case is `(size, world) => …`. It makes something of that size, and throws `{code, message}` if that is refused.
 */

/** For a case that is too costly to run at the limit too. Its refusal must name the figure. */
export const onlyPast = (attempt) => Object.assign(attempt, { isOnlyPast: true });

export const refusal = (code, message = '') => Object.assign(new Error(message), { code: String(code) });
export const letters = (count) => 'a'.repeat(count);
export const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
export const nested = (levels, wrap, core) => many(levels, () => 0).reduce((inner) => wrap(inner), core);
export const nestedJson = (levels) => nested(levels, (a) => ({ a }), 1);

/** Runs with a clock that only the case moves. */
export async function withOwnClock(run) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  try {
    return await run();
  } finally {
    vi.useRealTimers();
  }
}

/** A served workspace with a small site. All the cases share it. */
export async function openWorld(folder) {
  const core = await openCore(join(folder, 'workspace'), fixedClock(NOW));
  const server = await startServer(core, { host: '127.0.0.1', port: 0, apiKey: KEY });
  const client = clientFor(server.url);
  const path = await writePackage(join(folder, 'site.episerverdata'), ...everyKind());
  await core.call('content.import', { file: { path } });
  const newFolder = () => mkdtempSync(join(folder, 'case-'));

  function accepted({ status, body }) {
    if (status >= 400) throw refusal(status, body.error?.message);
    return body;
  }
  return {
    ...client,
    core,
    newFolder,
    accepted,
    call: core.call,
    rehearse: (channel, input) => core.call(channel, input, { dryRun: true }),
    send: async (method, route, body) => accepted(await client.ask(method, `/api/${route}`, { body })),
    /** With `size`, the content is followed by zeros that take no room on the disk. */
    file(name, content, size = undefined) {
      const path = join(newFolder(), name);
      writeFileSync(path, content);
      if (size) truncateSync(path, size);
      return { path };
    },
    close: () => server.close().then(core.close),
  };
}
