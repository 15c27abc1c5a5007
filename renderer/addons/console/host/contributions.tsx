import i18next from 'i18next';
import { z } from 'zod';
import { type AddonMenuItem, type Contributions, findUndeclared } from '#shared/addons/console/manifest.ts';
import { contextUri, type ResolvedContext } from '#shared/context.ts';
import { type Dispose, disposeAll } from '#shared/emitter.ts';
import { CodedError } from '#shared/errors.ts';
import { SortIndex } from '#shared/menu.ts';
import { normalizeMenuPath } from '#shell/menu/build-menu.ts';
import { Surface, SurfaceView } from '../ui/surface.tsx';
import { addDeclaredCommand } from './declared-command.ts';
import { ICONS } from './icons.ts';
import type { LoadedAddon } from './loaded-addon.ts';

const resolvedSchema = z.object({
  name: z.string().max(1000),
  data: z.record(z.string(), z.json()).optional(),
});

/** Registers all that the manifest declares. None of it loads the add-on's code until it is used. */
export function addContributions(addon: LoadedAddon): Dispose {
  const { shell, part } = addon;
  const { menu, commands, views, panels, contexts } = part.contributes;
  return disposeAll([
    ...commands.map((command) => addDeclaredCommand(addon, command)),
    ...contexts.map((context) => addResolver(addon, context)),
    addMenuItems(addon, menu),
    shell.views.add(
      ...views.map(({ id, text, permission }) => ({
        path: pathOf(addon, id),
        menuPath: menu.find(({ view }) => view === id)?.path ?? '',
        title: () => addon.translate(text),
        component: () => <SurfaceView addon={addon} id={id} text={text} />,
        permission: permission ?? ('console.use' as const),
        contextTypes: contexts.filter(({ view }) => view === id).map(({ type }) => type),
      })),
    ),
    ...panels.map(({ id, text, icon, contextTypes }) =>
      shell.panels.add({
        id: addon.qualify(id),
        title: () => addon.translate(text),
        icon: ICONS[icon],
        contextTypes,
        component: () => <Surface addon={addon} kind="panel" id={id} text={text} />,
      }),
    ),
  ]);
}

export function addMenuItems(addon: LoadedAddon, items: AddonMenuItem[]): Dispose {
  const { shell, part, reservedMenuPaths } = addon;
  const missing = items.map((item) => findUndeclared(item, part.contributes)).find(Boolean);
  if (missing) throw new CodedError('not-found', missing);
  // A later item fills in what an earlier one left out, which would let an add-on take over the console's own.
  const shown = items.filter(({ path }) => !reservedMenuPaths.has(normalizeMenuPath(path)));

  return shell.menu.addProvider({
    items: () =>
      shown.map(({ text, view, command, url, ...place }) => ({
        ...place,
        text: addon.translate(text),
        url: view ? pathOf(addon, view) : url,
        command: command && addon.qualify(command),
      })),
    subscribe(onChange) {
      i18next.on('languageChanged', onChange);
      return () => i18next.off('languageChanged', onChange);
    },
  });
}

export function showSurface(addon: LoadedAddon, id: string): void {
  const { views, panels } = addon.part.contributes;
  if (panels.some((panel) => panel.id === id)) addon.shell.panels.open(addon.qualify(id));
  else if (views.some((view) => view.id === id)) addon.shell.router.navigate(pathOf(addon, id));
  else throw new CodedError('not-found', `There is no view or panel "${id}".`);
}

function pathOf(addon: LoadedAddon, view: string): string {
  return `/addon/${encodeURI(addon.qualify(view))}`;
}

function addResolver(addon: LoadedAddon, { type, resolvesUrls }: Contributions['contexts'][number]): Dispose {
  async function resolveId(id: string): Promise<ResolvedContext | null> {
    const answer = await addon.ask(async (frame) =>
      resolvedSchema.nullish().parse(await frame.resolveId(type, id)),
    );
    return answer ? { ...answer, uri: contextUri(type, id) } : null;
  }

  async function resolveUrl(url: string): Promise<ResolvedContext | null> {
    const id = await addon.ask((frame) => frame.resolveUrl(type, url));
    return typeof id === 'string' && id !== '' ? resolveId(id) : null;
  }

  return addon.shell.context.resolvers.add({
    type,
    sortOrder: SortIndex.late,
    resolveUri: ({ id }) => resolveId(id),
    // An address may be meant for another add-on, whose turn this one's failure must not take.
    resolveUrl: resolvesUrls ? (url) => resolveUrl(url).catch(() => null) : undefined,
  });
}
