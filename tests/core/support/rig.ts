import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { fixedClock } from '#core/clock.ts';
import { Dispatcher } from '#core/dispatcher.ts';
import { callerWithRoles } from '#shared/permissions.ts';
import { NOW } from '../../support/core.ts';
import { tempFolder } from '../../support/folders.ts';
import { openProbeExecutor } from './probes.ts';

export const ADMIN = callerWithRoles('ada', ['administrator']);
export const EDITOR = callerWithRoles('eva', ['editor']);
export const MARKETER = callerWithRoles('max', ['marketer']);

export const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 10 });

/** The real dispatcher, workers and databases, with the probe channels added. */
export async function openRig(folder = tempFolder()) {
  const logged = [];
  const executor = await openProbeExecutor(folder, (problem) => logged.push(problem));
  const { workspace } = executor;
  for (const db of [workspace.site, workspace.audience])
    db.exec('CREATE TABLE IF NOT EXISTS probe (row TEXT)');
  const dispatcher = new Dispatcher(executor, join(import.meta.dirname, 'probe-worker.ts'), fixedClock(NOW));
  onTestFinished(() => dispatcher.close());

  const send = (channel, input, { as = ADMIN, ...rest } = {}) =>
    dispatcher.dispatch({ channel, input, ...rest }, as);
  const jobs = async (as) => (await send('jobs.list', {}, { as })).value.items;
  const traceFile = join(folder, 'trace');
  return {
    folder,
    workspace,
    dispatcher,
    logged,
    send,
    jobs,
    rows: (name = 'site') => workspace[name].prepare('SELECT row FROM probe').pluck().all(),
    trace: () => (existsSync(traceFile) ? readFileSync(traceFile, 'utf8').trim().split('\n') : []),
    /** The changes that a user's console hears of from here on. */
    listen(as = ADMIN) {
      const heard = [];
      dispatcher.subscribe(as, ({ changes }) => heard.push(...changes));
      return heard;
    },
    /** Starts a job with the id "long", and answers once it has written its row and is waiting. */
    async startLongJob(channel = 'probe.job') {
      const reply = send(channel, { row: 'long', ending: 'wait' }, { id: 'long' });
      await until(async () => (await jobs())[0]?.progress);
      return { reply, letFinish: () => writeFileSync(join(folder, 'go-on'), '') };
    },
  };
}
