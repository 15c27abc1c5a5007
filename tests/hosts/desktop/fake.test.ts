import { expect, test } from 'vitest';
import { createFakeElectron } from './fake/electron.ts';

// The other tests here mean something only as long as the fake objects to mistakes.
test.each([
  ['a window before ready', false, ({ BrowserWindow }) => new BrowserWindow({})],
  ['a protocol handler before ready', false, ({ protocol }) => protocol.handle('x', () => {})],
  ['a scheme after ready', true, ({ protocol }) => protocol.registerSchemesAsPrivileged([])],
  ['a second handler', true, ({ ipcMain }) => ['x', 'x'].map((name) => ipcMain.handle(name, () => {}))],
  ['an unknown module', true, (electron) => electron.remote],
  ['an unknown event', true, ({ app }) => app.on('will-qiut', () => {})],
  ['a role with a click', true, ({ Menu }) => Menu.buildFromTemplate([{ role: 'undo', click() {} }])],
])('the fake Electron refuses %s', (_, isReady, misuse) => {
  const { electron, state } = createFakeElectron({ platform: 'linux', locale: 'en' });
  if (isReady) state.becomeReady();
  expect(() => misuse(electron)).toThrow('Fake Electron');
  expect(state.brokenRules).toHaveLength(1);
});

test('the fake IPC refuses what cannot be cloned, in both directions', async () => {
  const { electron, state } = createFakeElectron({ platform: 'linux', locale: 'en' });
  electron.ipcMain.handle('function', () => () => {});
  await expect(state.invoke({}, 'function')).rejects.toThrow('could not be cloned');
  await expect(state.invoke({}, 'function', Promise.resolve())).rejects.toThrow(/^#<Promise> could not/);
});
