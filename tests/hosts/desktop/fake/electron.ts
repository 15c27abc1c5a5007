import { existsSync } from 'node:fs';
import { fakeMenu } from './menu.ts';
import { createRules } from './strictness.ts';
import { fakeBrowserWindow } from './window.ts';

const APP_EVENTS = ['child-process-gone', 'open-file', 'second-instance', 'will-quit', 'window-all-closed'];

/** The instances that hold a single-instance lock, by their data folder. */
const lockHolders = new Map();

/** A strict stand-in: `electron` is what the app imports, and `state` what a test sees and steers. */
export function createFakeElectron({ platform, locale }) {
  const rules = createRules();
  const { demand, strict } = rules;
  const ready = Promise.withResolvers();
  const exit = Promise.withResolvers();
  const appEvents = rules.events('app', APP_EVENTS);
  const handlers = new Map();
  const before = (what) => demand(!state.isReady, `${what} came after ready`);
  const after = (what) => demand(state.isReady, `${what} came before ready`);

  const state = {
    platform,
    brokenRules: rules.broken,
    isReady: false,
    exited: exit.promise,
    exitStatus: null,
    schemes: null,
    protocols: new Map(),
    session: { spellCheck: true, spellCheckLanguages: [locale] },
    theme: strict('nativeTheme', { themeSource: 'system', shouldUseDarkColors: false }),
    window: null,
    menu: 'default',
    popups: [],
    dialogs: [],
    /** What the user does in the next dialogs: a list of paths, or the label of a button. */
    answers: [],
    openedInBrowser: [],
    emit: appEvents.emit,
    becomeReady() {
      state.isReady = true;
      ready.resolve();
    },
    quit() {
      if (state.window && !state.window.isClosed) state.window.close();
      else if (!appEvents.emit('will-quit')) end(0);
    },
    /** As `ipcRenderer.invoke` from a frame: values are cloned, and of an error only the text arrives. */
    async invoke(frame, channel, ...args) {
      demand(handlers.has(channel), `no handler for ${channel}`);
      const event = { senderFrame: frame };
      const sent = structuredClone(args);
      await new Promise(setImmediate);
      try {
        const answer = handlers.get(channel)(event, ...sent);
        event.senderFrame = null;
        return structuredClone(await answer);
      } catch (error) {
        throw new Error(`Error invoking remote method '${channel}': ${error}`);
      }
    },
  };

  function releaseLock() {
    if (lockHolders.get(state.userData) === state) lockHolders.delete(state.userData);
  }

  function end(status) {
    releaseLock();
    state.exitStatus ??= status;
    exit.resolve(status);
  }

  function showDialog(window, options) {
    demand(window === state.window.handle, 'a dialog needs its parent window');
    demand(state.answers.length > 0, 'a dialog opened that the test did not expect');
    state.dialogs.push(options);
    return state.answers.shift();
  }

  const app = strict('app', {
    on: appEvents.on,
    whenReady: () => ready.promise,
    quit: state.quit,
    exit: end,
    getLocale() {
      after('getLocale');
      return locale;
    },
    setPath(name, path) {
      demand(['userData', 'sessionData'].includes(name), `unknown path ${name}`);
      demand(existsSync(path), 'setPath needs a folder that exists');
      // The session's folder follows the user's unless it has been set.
      if (name === 'sessionData' || !state.sessionData) before('setPath');
      demand(![...lockHolders.values()].includes(state), 'the data folder moved under its lock');
      state[name] = path;
    },
    releaseSingleInstanceLock: releaseLock,
    requestSingleInstanceLock(data) {
      demand(state.userData, 'the lock was taken before the data folder was set');
      const holder = lockHolders.get(state.userData);
      if (holder) holder.emit('second-instance', {}, ['reordered'], '/elsewhere', structuredClone(data));
      else lockHolders.set(state.userData, state);
      return !holder;
    },
  });

  const protocol = strict('protocol', {
    registerSchemesAsPrivileged(schemes) {
      before('registerSchemesAsPrivileged');
      demand(!state.schemes, 'schemes were registered twice');
      state.schemes = schemes;
    },
    handle(scheme, handler) {
      after('protocol.handle');
      demand(!state.protocols.has(scheme), `a second handler for ${scheme}`);
      state.protocols.set(scheme, handler);
    },
  });

  const dialog = strict('dialog', {
    showErrorBox(title, message) {
      after('an error box, which Linux would not show,');
      state.dialogs.push({ title, message });
    },
    showMessageBoxSync: (window, options) => options.buttons.indexOf(showDialog(window, options)),
    async showOpenDialog(window, options) {
      const extensions = (options.filters ?? []).flatMap((filter) => filter.extensions);
      demand(!extensions.some((each) => each.startsWith('.')), 'an extension has no dot');
      const filePaths = showDialog(window, options);
      return { canceled: filePaths.length === 0, filePaths };
    },
    async showSaveDialog(window, options) {
      const filePath = showDialog(window, options);
      return { canceled: filePath === '', filePath };
    },
  });

  const defaultSession = strict('session', {
    setPermissionRequestHandler: (handler) => (state.session.request = handler),
    setPermissionCheckHandler: (handler) => (state.session.check = handler),
    setSpellCheckerEnabled: (isOn) => (state.session.spellCheck = isOn),
    setSpellCheckerLanguages: (languages) => (state.session.spellCheckLanguages = languages),
  });

  const electron = strict('electron', {
    app,
    protocol,
    dialog,
    nativeTheme: state.theme,
    Menu: fakeMenu(rules, state),
    BrowserWindow: fakeBrowserWindow(rules, state, () => appEvents.emit('window-all-closed')),
    shell: strict('shell', { openExternal: async (url) => void state.openedInBrowser.push(url) }),
    session: strict('session', {
      get defaultSession() {
        after('the session');
        return defaultSession;
      },
    }),
    ipcMain: strict('ipcMain', {
      handle(channel, handler) {
        demand(!handlers.has(channel), `a second handler for ${channel}`);
        handlers.set(channel, handler);
      },
    }),
  });
  return { electron, state };
}
