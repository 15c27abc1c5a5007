import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CurrentWorkspace } from '#core/root/current-workspace.ts';
import { openTestCore } from '../support/core.ts';
import { tempFile, tempFolder } from '../support/folders.ts';

async function hold() {
  const folder = tempFolder();
  const steps = [];
  const current = new CurrentWorkspace(await openTestCore({ folder }), tempFolder(), {
    closing: () => steps.push('closing'),
    opened: () => steps.push('opened'),
  });
  onTestFinished(() => current.core.close());
  await current.core.call('workspace.save', { name: 'First' });
  const call = async (...args) => (await current.settled()).call(...args);
  return {
    current,
    folder,
    steps,
    call,
    reopen: (reopening) => current.core.host.reopen(reopening),
    name: async () => (await call('workspace.get', {})).items[0].name,
  };
}

test('a step runs with every connection closed, and calls wait for the workspace to be back', async () => {
  const { reopen, folder, steps, call, name } = await hold();
  await call('workspace.usage', {});
  const before = await call('workspaces.opening', {});
  const reopened = reopen({ whileClosed: () => steps.push(existsSync(join(folder, 'site.db-wal'))) });
  expect(await name()).toBe('First');
  await reopened;
  expect(steps).toEqual(['opened', 'closing', false, 'opened']);
  await expect(call('workspace.save', { name: 'Late' }, before)).rejects.toMatchObject({ code: 'conflict' });
  expect(await name()).toBe('First');
});

test('after a step that fails the workspace is back, and its pages carry on', async () => {
  const { reopen, call } = await hold();
  const before = await call('workspaces.opening', {});
  await expect(reopen({ whileClosed: () => Promise.reject(new Error('No room')) })).rejects.toThrow(
    'No room',
  );
  expect((await call('workspace.save', { name: 'Still' }, before)).name).toBe('Still');
});

test('a folder that cannot be opened leaves the workspace open throughout', async () => {
  const { reopen, steps, name } = await hold();
  const damaged = tempFolder();
  writeFileSync(join(damaged, 'site.db'), 'These are words, and no database at all. '.repeat(50));
  await expect(reopen({ folder: damaged })).rejects.toThrow(`Cannot open ${join(damaged, 'site.db')}`);
  expect(steps).toEqual(['opened']);
  expect(await name()).toBe('First');
});

test('it is said when not even the earlier workspace opens', async () => {
  const { reopen, folder } = await hold();
  const whileClosed = () => writeFileSync(join(folder, 'site.db'), 'Not a database. '.repeat(100));
  await expect(reopen({ whileClosed })).rejects.toThrow(/site\.db.*No workspace is open/);
});

test('running jobs are cancelled only on request', async () => {
  const { current, reopen, folder, call } = await hold();
  // Holding the lock keeps the job from finishing first.
  const other = await openTestCore({ folder });
  other.workspace.audience.exec('BEGIN IMMEDIATE');
  const files = [{ path: tempFile('people.csv', 'Name,Email\nBo Li,bo@post.example\n') }];
  const outcome = call('profiles.import', { files }).catch(({ code }) => code);
  await vi.waitUntil(() => current.core.dispatcher.runningJobs);

  const next = tempFolder();
  await expect(reopen({ folder: next })).rejects.toMatchObject({ code: 'busy', details: { runningJobs: 1 } });
  await reopen({ folder: next, cancelJobs: true });
  expect(await outcome).toBe('cancelled');
  expect(current.core.workspace.paths.root).toBe(next);
});
