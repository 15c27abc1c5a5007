import { describe, expect, test, vi } from 'vitest';
import { NOW, openTestCore } from '../support/core.ts';
import { tempFile, tempFolder } from '../support/folders.ts';
import { overHttp, overIpc } from './transports.ts';

const PEOPLE = 'Name,Email,Country\nÅsa Öberg,asa@post.example,Sweden\nBo Li,bo@post.example,Norway\n';

describe.each([
  ['IPC', overIpc],
  ['HTTP', overHttp],
])('over %s', (_, connect) => {
  async function open(folder = tempFolder()) {
    const host = await connect(folder);
    const changes = () => host.announcements.flatMap((each) => each.changes);
    return {
      ...host,
      folder,
      changes,
      hears: (isWanted) => vi.waitUntil(() => changes().find(isWanted), 30_000),
      countProfiles: async () => (await host.send({ channel: 'profiles.query' })).value.total,
      importing: async (name, text) => ({
        channel: 'profiles.import',
        input: { files: [await host.refer(tempFile(name, text))] },
      }),
    };
  }

  test('a write answers with its value and changes, and announces them with its client', async () => {
    const { send, hears, announcements, folder } = await open();
    const name = 'Fjäll "<b>" \u2028 😀';
    const reply = await send({ channel: 'workspace.save', input: { name }, client: 'tab' });
    expect(reply).toStrictEqual({
      ok: true,
      value: expect.objectContaining({ name, folder, createdAt: NOW }),
      changes: [{ store: 'sitedeck.workspace', op: 'put', item: reply.value }],
    });
    await hears(Boolean);
    expect(announcements).toStrictEqual([{ changes: reply.changes, client: 'tab' }]);
  });

  test('a failure arrives with its code, message and details', async () => {
    const { send } = await open();
    expect(await send({ channel: 'nothing' })).toStrictEqual({
      ok: false,
      error: { code: 'not-found', message: 'There is no channel "nothing".' },
    });
    expect((await send('not a request')).error.code).toBe('invalid-input');
    expect((await send({ channel: 'workspace.save', input: { name: 7 } })).error).toMatchObject({
      code: 'invalid-input',
      details: [{ path: 'name' }],
    });
  });

  test('a job reads a file and reports progress; its dry run changes nothing', async () => {
    const { send, importing, hears, changes, countProfiles } = await open();
    const request = await importing('people.csv', PEOPLE);
    expect(await send({ ...request, dryRun: true })).toMatchObject({ value: { created: 2 }, changes: [] });
    expect(await countProfiles()).toBe(0);

    await send({ ...request, id: 'real' });
    await hears(({ op, id }) => op === 'remove' && id === 'real');
    expect(changes().some(({ item }) => item?.id === 'real' && item.progress)).toBe(true);
    const { value } = await send({ channel: 'profiles.query' });
    expect(value.items.map(({ Name }) => Name).sort()).toEqual(['Bo Li', 'Åsa Öberg']);
    expect(value).toStrictEqual(JSON.parse(JSON.stringify(value)));
  });

  test('a bad file is named as the user knows it', async () => {
    const { send, importing } = await open();
    expect((await send(await importing('mina kunder.csv', ''))).error).toEqual({
      code: 'invalid-file',
      message: 'mina kunder.csv: the file is empty.',
    });
  });

  test('a job can be cancelled by its id', async () => {
    const { send, importing, hears, folder, countProfiles } = await open();
    // Holding the lock keeps the job from finishing first.
    const { workspace } = await openTestCore({ folder });
    workspace.audience.exec('BEGIN IMMEDIATE');
    const reply = send({ ...(await importing('people.csv', PEOPLE)), id: 'unwanted' });
    await hears(({ item }) => item?.id === 'unwanted');
    expect((await send({ channel: 'jobs.cancel', input: { id: 'unwanted' } })).value).toEqual({
      found: true,
    });
    expect((await reply).error.code).toBe('cancelled');
    expect(await countProfiles()).toBe(0);
  });

  test('after a switch, calls reach the other workspace, unless they come from a page of the first', async () => {
    const { send, folder, importing, countProfiles } = await open();
    const { opening } = (await send({ channel: 'workspaces.opening' })).value;
    await send(await importing('people.csv', PEOPLE));
    const input = { name: 'Second', folder: tempFolder() };
    await send({ channel: 'workspaces.create', input, dryRun: true });
    expect(await countProfiles()).toBe(2);
    expect((await send({ channel: 'workspaces.create', input, opening })).ok).toBe(true);
    expect(await countProfiles()).toBe(0);

    const late = await send({ channel: 'workspace.save', input: { name: 'Late' }, opening });
    expect(late.error).toMatchObject({ code: 'conflict', details: { isReopened: true } });
    expect((await send({ channel: 'workspaces.recent' })).value.items).toMatchObject([
      { ...input, isOpen: true },
      { folder, isOpen: false, isMissing: false },
      { isSample: true, openedAt: null },
    ]);
    await send({ channel: 'workspaces.open', input: { folder } });
    expect(await countProfiles()).toBe(2);
  });

  test('a write from outside makes the stores load again', async () => {
    const { send, hears, folder } = await open();
    await (await openTestCore({ folder })).call('workspace.save', { name: 'From outside' });
    expect((await hears(({ store }) => store === 'sitedeck.workspace')).op).toBe('reload');
    expect((await send({ channel: 'workspace.get' })).value.items[0].name).toBe('From outside');
  });
});
