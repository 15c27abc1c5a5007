import { setTimeout as sleep } from 'node:timers/promises';
import type { Core } from '#core/root/open-core.ts';
import { CodedError } from '#shared/errors.ts';
import type { ConsolePage } from './console-page.ts';

const PATIENCE_SECONDS = 30;

/** Shows that the parts which only a real Electron can run do run: the page, IPC, a worker and SQLite. */
export async function smokeTest(core: Core, page: ConsolePage): Promise<string> {
  const hasStarted = await Promise.race([
    page.started.then(() => true),
    sleep(PATIENCE_SECONDS * 1000, false, { ref: false }),
  ]);
  if (!hasStarted) {
    throw new CodedError('unavailable', `The page did not start within ${PATIENCE_SECONDS} seconds.`);
  }
  const { items } = await core.call('workspace.usage', {});
  const files = items.flatMap(({ databases }) => databases.map(({ file }) => file));
  return `Smoke test passed: the page started, and a worker read ${files.join(' and ')}.`;
}
