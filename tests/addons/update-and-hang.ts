// Run as a process of its own: updates a site, and stops for good once the first file is in place.
import { existsSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { execute } from '#core/execute.ts';
import { openCore } from '#core/root/open-core.ts';
import { createAddonsFeature } from '../../electron/addons/feature.ts';

const [folder, site, feed] = process.argv.slice(2);
const { workspace, owner, log } = await openCore(folder);
const view = join(site, 'App/deep/view.cshtml');

function isCancelled() {
  if (!existsSync(view) || readFileSync(view, 'utf8') !== '2') return false;
  writeSync(1, 'halfway');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}

const input = { site, feeds: [feed], packages: [], strategy: 'lowest' };
await execute(
  { workspace, handlers: createAddonsFeature(workspace).handlers, log },
  { channel: 'addons.update', input, caller: owner, now: new Date(), dryRun: false },
  { isCancelled, report() {} },
);
