import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMainThread, threadId } from 'node:worker_threads';
import { z } from 'zod';
import { openExecutor } from '#core/root/executor.ts';
import { channels } from '#shared/channels/index.ts';
import { CodedError } from '#shared/errors.ts';

// Channels for these tests alone. A probe adds a row, then ends in the way that its input says.
const probe = {
  input: z.object({ row: z.string().default('row'), ending: z.string().default('succeed') }),
  permission: 'content.write',
};
const writing = { ...probe, changes: ['epi.cms.category', 'sitedeck.workspace.usage'] };
const PROBES = {
  'probe.write': { ...writing, writes: 'site' },
  'probe.job': { ...writing, writes: 'site', runs: 'job' },
  'probe.audienceJob': { ...probe, writes: 'audience', runs: 'job' },
  'probe.query': { ...probe, runs: 'query' },
};
Object.assign(channels, PROBES);

const ENDINGS = {
  succeed() {},
  refuse() {
    throw new CodedError('conflict', 'Refused.', { why: 'asked to' });
  },
  fault() {
    throw new TypeError('a bug');
  },
  fillDisk() {
    throw Object.assign(new Error('raw'), { code: 'ENOSPC', path: 'blob' });
  },
  // In a worker this ends the thread alone.
  crash: () => process.exit(1),
  /** Never yields to the event loop, as a long import would not. */
  wait(call, root) {
    const pause = new Int32Array(new SharedArrayBuffer(4));
    for (let done = 0; !existsSync(join(root, 'go-on')); done++) {
      call.progress({ step: 'writing', done });
      Atomics.wait(pause, 0, 0, 5);
    }
  },
};

export async function openProbeExecutor(folder, log) {
  const executor = await openExecutor(folder, log);
  const { workspace } = executor;
  const trace = (step) => () => writeFileSync(join(folder, 'trace'), `${step}\n`, { flag: 'a' });
  for (const [name, { writes }] of Object.entries(PROBES)) {
    executor.handlers[name] = ({ row, ending }, call) => {
      if (writes) workspace[writes].prepare('INSERT INTO probe VALUES (?)').run(row);
      call.announce({ store: 'epi.cms.category', op: 'remove', id: row });
      call.onRollback(trace('undo first'));
      call.onRollback(trace('undo second'));
      call.onCommit(trace('finish'));
      ENDINGS[ending](call, folder);
      return { isMainThread, threadId, now: call.now.toISOString() };
    };
  }
  return executor;
}
