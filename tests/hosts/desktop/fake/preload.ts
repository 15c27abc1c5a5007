import { EventEmitter } from 'node:events';
import { compileFunction, createContext } from 'node:vm';

/** Runs a preload as a sandboxed page would: with none of Node, and a `require` for Electron alone. */
export function loadPreload(source, { demand, strict }, invoke) {
  const messages = new EventEmitter();
  const globals = {};
  const electron = strict('electron', {
    contextBridge: strict('contextBridge', {
      exposeInMainWorld(name, api) {
        demand(!(name in globals), `${name} was exposed twice`);
        demand(
          Object.values(api).every((member) => typeof member === 'function'),
          'only plain functions survive the context bridge',
        );
        globals[name] = Object.freeze({ ...api });
      },
    }),
    ipcRenderer: strict('ipcRenderer', {
      invoke,
      on: (channel, listener) => void messages.on(channel, listener),
      removeListener: (channel, listener) => void messages.off(channel, listener),
    }),
    webUtils: strict('webUtils', { getPathForFile: (file) => file.pathOnDisk ?? '' }),
  });
  const require = (name) => {
    demand(name === 'electron', `a sandboxed preload cannot require ${name}`);
    return electron;
  };
  compileFunction(source, ['require', 'exports'], { parsingContext: createContext() })(require, {});

  return {
    globals,
    receive: (channel, args) =>
      setImmediate(() => messages.emit(channel, { sender: 'ipcRenderer' }, ...args)),
  };
}
