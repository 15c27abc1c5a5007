import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../support/folders.ts';
import { launchApp } from './support.ts';

const send = (app, channel, input) => app.bridge().send({ channel, input });
const folderOf = async (app) => (await send(app, 'workspace.get')).value.items[0].folder;
const launchOn = (home, folder) => launchApp({ home, args: [`--workspace=${folder}`] });

test("a window takes its workspace's lock along", async () => {
  const [home, first, second] = [tempFolder(), tempFolder(), tempFolder()];
  const app = await launchOn(home, first);
  await send(app, 'workspaces.create', { name: 'Second', folder: second });
  expect((await launchOn(home, second)).window).toBeNull();
  expect(await folderOf(await launchOn(home, first))).toBe(first);
});

test('a workspace that has a window brings that one forward, and a refusal keeps the lock', async () => {
  const [home, first, second, damaged] = [tempFolder(), tempFolder(), tempFolder(), tempFolder()];
  const [app, other] = [await launchOn(home, first), await launchOn(home, second)];
  expect((await send(app, 'workspaces.open', { folder: second })).error).toEqual({
    code: 'busy',
    message: `${second} is open in another window.`,
  });
  expect(other.window.focusCount).toBe(1);

  writeFileSync(join(damaged, 'site.db'), 'Not a database. '.repeat(100));
  expect((await send(app, 'workspaces.open', { folder: damaged })).ok).toBe(false);
  expect(await folderOf(app)).toBe(first);
  expect((await launchOn(home, first)).window).toBeNull();
});

test('the API stops with the workspace that had it on', async () => {
  const app = await launchApp();
  const url = async () => (await send(app, 'desktopApi.status')).value.items[0].url;
  await send(app, 'desktopApi.save', { enabled: true, port: 0 });
  await expect.poll(url).not.toBeNull();
  const before = await url();
  await send(app, 'workspaces.create', { name: 'Second' });
  await expect(fetch(before)).rejects.toThrow();
  expect(await url()).toBeNull();
});

test('the app starts on the last workspace that is still there', async () => {
  const [home, second, third] = [tempFolder(), tempFolder(), tempFolder()];
  const app = await launchApp({ home });
  for (const folder of [second, third]) await send(app, 'workspaces.create', { name: 'New', folder });
  await app.close();
  rmSync(third, { recursive: true });
  expect(await folderOf(await launchApp({ home }))).toBe(second);
});
