import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { tempFolder } from '../../support/folders.ts';
import { launchApp } from './support.ts';

const TABLES = { name: 'Tables', extensions: ['csv'] };

test('file dialogs answer with paths, and open where the last choice was', async () => {
  const app = await launchApp();
  app.answers.push(['/exports/a.csv', '/exports/b.csv'], ['/sites/shop']);
  expect(await app.bridge().chooseFiles([TABLES])).toEqual(['/exports/a.csv', '/exports/b.csv']);
  expect(await app.bridge().chooseFolder()).toBe('/sites/shop');
  expect(app.dialogs).toEqual([
    {
      properties: ['openFile', 'multiSelections'],
      filters: [TABLES, { name: 'All files', extensions: ['*'] }],
    },
    { properties: ['openDirectory', 'createDirectory'], defaultPath: '/exports' },
  ]);
});

test('a cancelled dialog answers with nothing', async () => {
  const app = await launchApp();
  app.answers.push([], []);
  expect(await app.bridge().chooseFiles([TABLES])).toEqual([]);
  expect(await app.bridge().chooseFolder()).toBeNull();
});

test('the save dialog suggests a name, and answers with the path or with nothing', async () => {
  const app = await launchApp();
  app.answers.push('/exports/buyers.csv', '');
  expect(await app.bridge().chooseSavePath('Buyers.csv')).toBe('/exports/buyers.csv');
  expect(await app.bridge().chooseSavePath('More.xlsx')).toBeNull();
  expect(app.dialogs.map(({ defaultPath }) => defaultPath)).toEqual([
    'Buyers.csv',
    join('/exports', 'More.xlsx'),
  ]);
});

test('a dropped file is known by its path', async () => {
  const app = await launchApp();
  expect(app.bridge().pathOf({ pathOnDisk: '/exports/a.csv' })).toBe('/exports/a.csv');
});

test('a page with unsaved changes is left only if the user says so', async () => {
  const app = await launchApp();
  app.answers.push('Stay', 'Leave');
  expect(app.window.emit('will-prevent-unload')).toBe(false);
  expect(app.window.emit('will-prevent-unload')).toBe(true);
  const [{ buttons, defaultId, cancelId }] = app.dialogs;
  expect([buttons[defaultId], buttons[cancelId]]).toEqual(['Stay', 'Stay']);
});

test('a crashed page is logged, and reloaded or closed as the user chooses', async () => {
  const home = tempFolder();
  const app = await launchApp({ home });
  const crashed = app.window.page;
  app.answers.push('Reload', 'Quit');
  app.window.emit('render-process-gone', {}, { reason: 'oom' });
  await vi.waitUntil(() => app.window.page !== crashed, 30_000);
  expect(readFileSync(join(home, 'workspace/sitedeck.log'), 'utf8')).toContain('oom');
  app.window.emit('render-process-gone', {}, { reason: 'crashed' });
  expect(await app.exited).toBe(0);
});
