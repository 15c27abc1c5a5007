import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { loadPreload } from './preload.ts';

const CONTENTS_EVENTS = [
  'context-menu',
  'did-fail-load',
  'did-navigate',
  'preload-error',
  'render-process-gone',
  'will-frame-navigate',
  'will-prevent-unload',
];

/** `BrowserWindow`. Each instance leaves the test's side of itself in `state.window`. */
export function fakeBrowserWindow(rules, state, onClosed) {
  const { demand, strict, events } = rules;

  return function constructWindow(options) {
    demand(state.isReady, 'a window was created before ready');
    demand(isAbsolute(options.webPreferences.preload), 'the preload needs an absolute path');
    const windowEvents = events('BrowserWindow', ['closed']);
    const contentsEvents = events('webContents', CONTENTS_EVENTS);
    const view = {
      options,
      emit: contentsEvents.emit,
      frame: { parent: null, url: 'about:blank' },
      page: null,
      isClosed: false,
      isMinimized: false,
      focusCount: 0,
      openWindow: () => ({ action: 'allow' }),
      load,
      close,
    };

    async function load(url = view.frame.url) {
      const handler = state.protocols.get(new URL(url).protocol.slice(0, -1));
      demand(handler, `${url} was loaded before its scheme had a handler`);
      await handler(new Request(url));
      view.frame.url = url;
      contentsEvents.emit('did-navigate', {}, url);
      const { preload } = options.webPreferences;
      try {
        view.page = loadPreload(readFileSync(preload, 'utf8'), rules, (channel, ...args) =>
          state.invoke(view.frame, channel, ...args),
        );
      } catch (error) {
        contentsEvents.emit('preload-error', {}, preload, error);
      }
    }

    function close() {
      if (view.isClosed) return;
      view.isClosed = true;
      windowEvents.emit('closed');
      onClosed();
    }

    const whileOpen =
      (method) =>
      (...args) => {
        demand(!view.isClosed, 'a destroyed window was used');
        return method(...args);
      };

    state.window = view;
    view.handle = strict('BrowserWindow', {
      on: windowEvents.on,
      isDestroyed: () => view.isClosed,
      loadURL: whileOpen(load),
      close: whileOpen(close),
      isMinimized: whileOpen(() => view.isMinimized),
      restore: whileOpen(() => (view.isMinimized = false)),
      focus: whileOpen(() => view.focusCount++),
      webContents: strict('webContents', {
        on: contentsEvents.on,
        isDestroyed: () => view.isClosed,
        reload: whileOpen(() => void load()),
        send: whileOpen((channel, ...args) => view.page?.receive(channel, structuredClone(args))),
        setWindowOpenHandler: (handler) => (view.openWindow = handler),
      }),
    });
    return view.handle;
  };
}
