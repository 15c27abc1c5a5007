import { EventEmitter } from 'node:events';

/** The rules of one fake Electron. A broken rule throws, and is remembered in case the app catches it. */
export function createRules() {
  const broken = [];

  function demand(condition, rule) {
    if (condition) return;
    broken.push(rule);
    throw new Error(`Fake Electron: ${rule}`);
  }

  /** An object on which anything that the fake does not model is an error. */
  function strict(name, members) {
    return new Proxy(members, {
      get(target, key) {
        demand(
          typeof key === 'symbol' || key === 'then' || key in target,
          `unknown API ${name}.${String(key)}`,
        );
        return target[key];
      },
      set(target, key, value) {
        demand(key in target, `unknown property ${name}.${String(key)}`);
        return Reflect.set(target, key, value);
      },
    });
  }

  /** `on` is for the app. `emit` is for the test, and answers whether a listener prevented the default. */
  function events(name, known) {
    const emitter = new EventEmitter();
    return {
      on(type, listener) {
        demand(known.includes(type), `unknown event "${type}" on ${name}`);
        emitter.on(type, listener);
      },
      emit(type, details = {}, ...args) {
        let isPrevented = false;
        emitter.emit(type, { ...details, preventDefault: () => (isPrevented = true) }, ...args);
        return isPrevented;
      },
    };
  }

  return { broken, demand, strict, events };
}
