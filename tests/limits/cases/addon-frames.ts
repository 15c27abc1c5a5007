import { once } from 'node:events';
import { vi } from 'vitest';
import { addDeclaredCommand } from '../../../renderer/addons/console/host/declared-command.ts';
import { LoadedAddon } from '../../../renderer/addons/console/host/loaded-addon.ts';
import { hostMethods } from '../../../renderer/addons/console/host/methods.ts';
import { openFrame } from '../../../renderer/addons/console/host/open-frame.ts';
import { refusal, withOwnClock } from '../support.ts';

/* The console's side of a frame, without a browser. `tests/e2e/addons-faults.spec.ts` has the real thing. */

vi.mock('../../../renderer/addons/console/frame/main.ts?script-text', () => ({ default: '' }));
vi.mock('#shell/ui/notices.tsx', () => ({ notifyError() {}, notifySuccess() {} }));

/** Refuses if `use` gets the add-on stopped. */
const stops = (use) => (size) =>
  withOwnClock(async () => {
    const nothing = () => () => {};
    const shell = {
      user: { can: () => true },
      topics: { publish: nothing, subscribe: nothing },
      commands: {},
    };
    const addon = new LoadedAddon(
      shell,
      { id: 'Busy', title: 'Busy', part: { permissions: [], texts: {} } },
      [],
      new Set(),
    );
    await use(size, addon);
    if (addon.fault !== null) throw refusal('the add-on is stopped');
  });

const calls = (call) =>
  stops(async (count, addon) => {
    const { methods } = hostMethods(addon, null, () => {});
    for (let at = 0; at < count; at++) await call(methods, at).catch(() => {});
  });

const takes = (seconds) => Promise.resolve().then(() => vi.advanceTimersByTime(seconds * 1000 - 1));

export const addonFrameCases = {
  'Time for loading, `onStart`, `canExecute` or a resolver, or with a frame kept busy': stops(
    (seconds, addon) => addon.inTime(takes(seconds)),
  ),
  "Time for a command's `execute`": stops((seconds, addon) => {
    let command = null;
    addon.shell.commands.register = (_, registered) => {
      command = registered;
    };
    addon.start = async () => ({ canExecute: async () => true, execute: () => takes(seconds) });
    addDeclaredCommand(addon, { id: 'slow', text: 'Slow', icon: 'puzzle', key: 'sitedeck.general' });
    return command.execute();
  }),
  'Calls a second that publish, show, request a context, add a menu item, set a model or refresh': calls(
    (methods, at) => (at % 2 ? methods.publish('/busy', []) : methods.refreshCommands()),
  ),
  'Notices a second': calls((methods) => methods.notify('Done', 'success')),
  'Messages of any kind a second': stops(async (count, addon) => {
    let port = null;
    const postMessage = (_script, _origin, [given]) => {
      port = given;
    };
    const element = { sandbox: {}, contentWindow: { postMessage }, remove() {} };
    vi.stubGlobal('document', { createElement: () => element });
    vi.stubGlobal('fetch', () => new Promise(() => {}));
    addon.code = () => new Promise(() => {});
    const frame = openFrame(addon, { append: () => element.onload() }, 'Busy');
    vi.unstubAllGlobals();
    frame.loaded.catch(() => {});
    for (let at = 0; at < count; at++) port.postMessage(at);
    port.close();
    await once(port, 'close');
    await new Promise(setImmediate);
    frame.close();
  }),
  'Subscriptions, offers and menu items at one time': calls((methods, at) => methods.subscribe(at, '/busy')),
};
