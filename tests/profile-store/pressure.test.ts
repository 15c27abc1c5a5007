import { expect, onTestFinished, test, vi } from 'vitest';
import { connect } from '#core/database/database.ts';
import { WriteQueue } from '#core/write-queue.ts';
import { QUEUE_LIMITS, TrackingQueue } from '../../electron/hosts/http/profile-store/tracking-queue.ts';
import { clientFor, KEY } from '../hosts/http/support.ts';
import { runBuiltCli, startBuiltCli } from '../support/built-cli.ts';
import { tempFolder } from '../support/folders.ts';
import { eventOf, serveApi } from './support.ts';

const HOPELESS = Array.from({ length: 300 }, (_, n) => `contains(Payload.tags, no${n})`).join(' or ');
const runaway = (list) => `${list}?${new URLSearchParams({ $filter: HOPELESS })}`;

/** Enough that `HOPELESS` takes minutes. Written past the API, whose writes have a time limit too. */
async function withHeavyPayloads(limits) {
  const api = await serveApi(limits);
  const payload = { tags: Array(200).fill('å') };
  await api.core.call('api.events.track', {
    events: Array.from({ length: 5000 }, (_, n) => JSON.stringify(eventOf(`d${n}`, { payload }))),
  });
  api.core.workspace.audience.prepare('UPDATE profiles SET payload = ?').run(JSON.stringify(payload));
  return api;
}

test('a runaway query is stopped at the time limit', async () => {
  const { refusal } = await withHeavyPayloads({ callMs: 3000 });
  for (const list of ['Profiles', 'TrackEvents'])
    expect(await refusal('GET', runaway(list))).toMatch(/^400 .* time limit of 3 seconds/);
});

test('runaway queries hold up neither tracking nor a look-up, and stop when their clients hang up', async () => {
  const { core, begin, track, find } = await withHeavyPayloads({ callMs: 600_000 });
  const dispatch = vi.spyOn(core.dispatcher, 'dispatch');
  const requests = Array.from({ length: 6 }, () =>
    begin('GET', `/api/v1.0/${runaway('TrackEvents')}`)
      .on('error', () => {})
      .end(),
  );
  await vi.waitUntil(() => dispatch.mock.calls.length === 6, 30_000);

  await track(eventOf('new'));
  expect(await find('Profiles', 'DeviceIds eq new')).toHaveLength(1);

  for (const request of requests) request.destroy();
  const replies = await Promise.all(dispatch.mock.results.slice(0, 6).map(({ value }) => value));
  expect(replies.map(({ error }) => error.code)).toEqual(Array(6).fill('cancelled'));
});

test('while another process holds the database, writes get a 503 and reads go on', async () => {
  const { core, send, track, page } = await serveApi({ writeWaitMs: 200 });
  const other = connect(core.workspace.audience.name);
  onTestFinished(() => other.close());
  other.exec('BEGIN IMMEDIATE');

  const writes = [
    send('POST', 'Track', eventOf('a')),
    send('POST', 'Track', eventOf('b')),
    send('PUT', 'Profiles/c', {}),
  ];
  for (const answer of await Promise.all(writes))
    expect(answer).toMatchObject({
      status: 503,
      headers: { 'retry-after': '5' },
      body: { error: { code: '503' } },
    });
  expect((await page('Profiles')).total).toBe(0);

  other.exec('ROLLBACK');
  await track(eventOf('a'));
  expect((await page('Profiles')).total).toBe(1);
});

test('a write gives up behind a long one of this process, and those after it keep their turns', async () => {
  const queue = new WriteQueue(
    () => 0,
    () => {},
  );
  const [{ signal }, long, ran] = [new AbortController(), Promise.withResolvers(), []];
  const write = (name, done) => async () => {
    await done;
    ran.push(name);
    return { revision: null };
  };
  const patient = [queue.run(signal, write('import', long.promise))];
  const impatient = queue.run(signal, write('track'), 10);
  patient.push(queue.run(signal, write('edit')));

  await expect(impatient).rejects.toMatchObject({ code: 'busy', message: expect.stringContaining('import') });
  long.resolve();
  await Promise.all(patient);
  expect(ran).toEqual(['import', 'edit']);
});

test('waiting requests share commits, and one too many is refused at once', async () => {
  const [firstCommit, commits] = [Promise.withResolvers(), []];
  async function dispatch({ input }) {
    commits.push(input.events.length);
    await firstCommit.promise;
    return { ok: true };
  }
  const queue = new TrackingQueue({ dispatch }, 5000);
  const add = (count) => queue.add(Array(count).fill(eventOf('d')), { name: 'site' });
  const waiting = Array.from({ length: QUEUE_LIMITS.events / 100 }, () => add(100));

  await expect(add(1)).rejects.toMatchObject({ code: 'busy' });
  firstCommit.resolve();
  await Promise.all(waiting);
  await add(1);
  expect(commits.length).toBeLessThanOrEqual(waiting.length / 2 + 2);
  expect(commits.reduce((sum, count) => sum + count)).toBe(QUEUE_LIMITS.events + 1);
});

test('every acknowledged event survives a kill, and no bulk is left in part', async () => {
  const workspace = tempFolder();
  const server = startBuiltCli(['serve', '--port', '0', '--json', '-w', workspace], {
    env: { SITEDECK_API_KEY: KEY },
  });
  const { ask } = clientFor(JSON.parse(await server.firstLine()).url);
  const acknowledged = [];
  let sent = 0;
  async function keepTracking() {
    for (;;) {
      const device = `d${sent++}`;
      const { status } = await ask('POST', '/api/v1.0/TrackBulk', { body: Array(50).fill(eventOf(device)) });
      if (status === 200) acknowledged.push(device);
      if (acknowledged.length === 100) void server.stop('SIGKILL');
    }
  }
  await Promise.allSettled(Array.from({ length: 20 }, keepTracking));
  await server.ended;

  const db = connect(`${workspace}/audience.db`);
  onTestFinished(() => db.close());
  const stored = new Map(db.prepare('SELECT device, count(*) FROM events GROUP BY device').raw().all());
  expect(acknowledged.length).toBeGreaterThanOrEqual(100);
  expect(acknowledged.filter((device) => !stored.has(device))).toEqual([]);
  expect(new Set(stored.values())).toEqual(new Set([50]));
  expect(JSON.parse((await runBuiltCli(['profiles', 'query', '--json', '-w', workspace])).stdout).total).toBe(
    stored.size,
  );
});
