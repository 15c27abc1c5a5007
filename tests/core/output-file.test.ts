import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { execute } from '#core/execute.ts';
import { safeFileName } from '#shared/files.ts';
import { callerWithRoles } from '#shared/permissions.ts';
import { serveForTest } from '../hosts/http/support.ts';
import { openTestCore } from '../support/core.ts';
import { tempFile, tempFolder } from '../support/folders.ts';

function write({ workspace, owner }, target, { caller = owner, dryRun = false, thenFail = false } = {}) {
  const handler = (_, call) => {
    writeFileSync(call.createFile(target), 'new');
    if (thenFail) throw new Error('Halfway');
  };
  const task = { channel: 'workspace.get', input: {}, caller, now: new Date(), dryRun };
  return execute({ workspace, handlers: { 'workspace.get': handler } }, task, { isCancelled: () => false });
}

test('a file is replaced only by a call that succeeds and is no dry run', async () => {
  const core = await openTestCore();
  const path = tempFile('people.csv', 'old');
  await expect(write(core, { path }, { thenFail: true })).rejects.toThrow('Halfway');
  await write(core, { path }, { dryRun: true });
  expect(readFileSync(path, 'utf8')).toBe('old');
  await write(core, { path });
  expect(readFileSync(path, 'utf8')).toBe('new');
  expect(readdirSync(dirname(path))).toEqual(['people.csv']);
});

test('an unfit destination is refused with the cause', async () => {
  const core = await openTestCore();
  const folder = tempFolder();
  await expect(write(core, { path: folder })).rejects.toThrow('it is a folder');
  await expect(write(core, { path: join(folder, 'no/a.csv') })).rejects.toThrow('its folder does not exist');
  await expect(write(core, { path: join(core.workspace.paths.root, 'site.db') })).rejects.toThrow(
    'databases',
  );
  const caller = callerWithRoles('Mo', ['marketer']);
  await expect(write(core, { path: join(folder, 'a.csv') }, { caller })).rejects.toMatchObject({
    code: 'forbidden',
  });
});

test('a download is handed over once, and its name stays text', async () => {
  const { core, ask } = await serveForTest();
  const download = randomUUID();
  await write(core, { download });
  const route = `/api/console/downloads/${download}?${new URLSearchParams({ name: 'Å"\r\nX: (1).csv' })}`;

  const { body, headers } = await ask('GET', route);
  expect(body).toBe('new');
  expect(headers['content-disposition']).toBe(
    "attachment; filename*=UTF-8''%C3%85%22%0D%0AX%3A%20%281%29.csv",
  );
  await expect.poll(async () => (await ask('GET', route)).status).toBe(404);
  expect((await ask('GET', '/api/console/downloads/..%2F..%2Fsite.db')).status).toBe(404);
});

test('a suggested name is one that any file system takes', () => {
  expect(safeFileName('../Buyers: "A/B"?.csv')).toBe('_Buyers_ _A_B__.csv');
  expect(safeFileName(`${'å'.repeat(300)}.xlsx`)).toBe(`${'å'.repeat(100)}.xlsx`);
});
