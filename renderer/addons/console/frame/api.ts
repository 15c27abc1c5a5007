import { translate } from '#shared/addons/console/texts.ts';
import { Emitter } from '#shared/emitter.ts';
import type { FrameMethods, Setup } from '../protocol.ts';
import type { Link } from './link.ts';
import { applyLook } from './page.ts';
import { createStores } from './stores.ts';

type Answers = Omit<FrameMethods, 'load' | 'ping' | 'emit'>;

/** The `sitedeck` object, and how the frame answers the console from what was registered through it. */
export function createApi(link: Link, { addon, user, code, look, context }: Setup) {
  const starts: (() => unknown)[] = [];
  const renderers = new Map<string, (root: HTMLElement) => unknown>();
  const handlers = new Map<string, Sitedeck.CommandHandler<unknown>>();
  const resolvers = new Map<string, Sitedeck.ContextResolver>();
  const languages = new Emitter<[string]>();
  const themes = new Emitter<['light' | 'dark']>();
  const contexts = new Emitter<[Sitedeck.Context | null]>();

  const api: Sitedeck.Api = {
    addon,
    user,
    onStart: (start) => void starts.push(start),
    onShow: (id, render) => void renderers.set(id, render),
    show: (id) => link.tell('show', id),
    notify: (message, tone = 'success') => link.tell('notify', message, tone),
    menu: { add: (item) => link.register('addMenuItem', item).dispose },
    commands: {
      handle: (id, handler) => void handlers.set(id, handler),
      refresh: () => link.tell('refreshCommands'),
      offer(key, listener) {
        const { handle, dispose } = link.register('offer', key, listener);
        return {
          dispose,
          setModel: (model) => link.tell('setOfferModel', handle, model),
          execute: (id) => link.ask('executeOffered', handle, id),
        };
      },
    },
    stores: createStores(link),
    context: {
      get current() {
        return context;
      },
      observe(listener) {
        listener(context);
        return contexts.subscribe(listener);
      },
      request: (request) => link.tell('requestContext', request),
      addResolver: (type, resolver) => void resolvers.set(type, resolver),
    },
    topics: {
      publish: (topic, ...args) => link.tell('publish', topic, args),
      subscribe: (topic, listener) => link.register('subscribe', topic, listener).dispose,
    },
    get language() {
      return look.language;
    },
    t: (key, values) => translate(code.texts, look.language, key, values),
    onLanguageChange: languages.subscribe,
    get theme() {
      return look.theme;
    },
    onThemeChange: themes.subscribe,
  };

  const answers: Answers = {
    async start() {
      for (const start of starts) await start();
    },
    async show(id, kind) {
      document.body.className = `sd-${kind}`;
      await registered(renderers, id, 'onShow')(document.body.appendChild(document.createElement('div')));
    },
    setLook(next) {
      const before = look;
      look = next;
      applyLook(look);
      if (look.language !== before.language) languages.emit(look.language);
      if (look.theme !== before.theme) themes.emit(look.theme);
    },
    setContext(next) {
      if (JSON.stringify(next) === JSON.stringify(context)) return;
      context = next;
      contexts.emit(context);
    },
    canExecute: async (id, model) => registered(handlers, id, 'commands.handle').canExecute?.(model) ?? true,
    execute: async (id, model) => void (await registered(handlers, id, 'commands.handle').execute(model)),
    resolveId: async (type, id) => registered(resolvers, type, 'context.addResolver').resolveId(id),
    resolveUrl: async (type, url) => registered(resolvers, type, 'context.addResolver').resolveUrl?.(url),
  };
  return { api, answers };
}

function registered<Entry>(entries: Map<string, Entry>, id: string, method: string): Entry {
  const entry = entries.get(id);
  if (!entry)
    throw new Error(`sitedeck.json declares "${id}", but sitedeck.${method} was not called for it.`);
  return entry;
}
