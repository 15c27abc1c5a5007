import { foldName } from '#shared/admin/users.ts';
import { type MenuItem, type MenuNode, MenuPaths, SortIndex } from '#shared/menu.ts';
import type { Permission } from '#shared/permissions.ts';

export interface MenuViewer {
  roles: readonly string[];
  permissions: readonly Permission[];
  /** What the view at an address asks for, if there is one. */
  permissionAt(url: string): Permission | undefined;
  /** The menu path of the open view. It and its ancestors are selected. */
  selectedPath: string | null;
  translate(key: string): string;
}

export function normalizeMenuPath(path: string): string {
  return `/${path
    .toLowerCase()
    .split('/')
    .map((part) => part.trim())
    .filter(Boolean)
    .join('/')}`;
}

export function isOutsideUrl(url: string): boolean {
  return /^https?:\/\//i.test(url);
}

/** Turns the providers' items into the tree that this user sees. */
export function buildMenu(items: readonly MenuItem[], viewer: MenuViewer): MenuNode[] {
  const merged = mergeByPath(items);
  const childrenOf = Map.groupBy(merged.values(), ({ path }) => nearestAncestor(path, merged));
  const selected = `${normalizeMenuPath(viewer.selectedPath ?? '')}/`;

  function nodesBelow(parentPath: string): MenuNode[] {
    return (childrenOf.get(parentPath) ?? [])
      .filter((item) => isFor(viewer, item))
      .sort((a, b) => (a.sortIndex ?? SortIndex.default) - (b.sortIndex ?? SortIndex.default))
      .map(toNode)
      .filter(({ url, command, children }) => url !== null || command !== null || children.length > 0);
  }

  function toNode({ path, kind, text, textKey, url, command, alignment }: MenuItem): MenuNode {
    return {
      path,
      kind: kind ?? (url || command ? 'url' : 'section'),
      text: (textKey ? viewer.translate(textKey) : text) || path.slice(path.lastIndexOf('/') + 1),
      url: url && (isOutsideUrl(url) || /^\/(?![/\\\s])/.test(url)) ? url : null,
      command: command ?? null,
      alignment: alignment ?? (kind === 'dropdown' ? 'right' : 'left'),
      selected: selected.startsWith(`${path}/`),
      children: nodesBelow(path),
    };
  }

  return nodesBelow(MenuPaths.global);
}

function isFor(viewer: MenuViewer, { roles, permissions, url }: MenuItem): boolean {
  const has = (permission: Permission): boolean => viewer.permissions.includes(permission);
  const held = viewer.roles.map(foldName);
  const forView = url && viewer.permissionAt(url);
  return (
    (roles?.some((role) => held.includes(foldName(role))) ?? true) &&
    (permissions?.some(has) ?? true) &&
    (!forView || has(forView))
  );
}

/** The first item at a path wins. Later ones only fill in what it left out. */
function mergeByPath(items: readonly MenuItem[]): Map<string, MenuItem> {
  const merged = new Map<string, MenuItem>();
  for (const item of items) {
    const path = normalizeMenuPath(item.path);
    if (!path.startsWith(`${MenuPaths.global}/`)) continue;
    const stated = Object.entries(merged.get(path) ?? {}).filter(([, value]) => value !== undefined);
    merged.set(path, { ...item, ...Object.fromEntries(stated), path });
  }
  return merged;
}

/** An item whose parent nobody provides moves up, so that it can still be reached. */
function nearestAncestor(path: string, items: Map<string, MenuItem>): string {
  let ancestor = path;
  do ancestor = ancestor.slice(0, ancestor.lastIndexOf('/'));
  while (ancestor !== MenuPaths.global && !items.has(ancestor));
  return ancestor;
}

export function flattenMenu(nodes: readonly MenuNode[]): MenuNode[] {
  return nodes.flatMap((node) => [node, ...flattenMenu(node.children)]);
}
