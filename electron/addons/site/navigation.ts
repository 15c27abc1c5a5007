import { localName, type XmlElement } from '#core/files/xml.ts';
import type { MenuItem, MenuItemKind } from '#shared/menu.ts';

const KINDS = new Map<string, MenuItemKind>([
  ['link', 'url'],
  ['url', 'url'],
  ['section', 'section'],
  ['popup', 'popup'],
  ['dropdown', 'dropdown'],
]);

/** The menu items in the children of `<episerver.shell><navigation>`, and why any were left out. */
export function menuItemsOf(elements: XmlElement[]): { items: MenuItem[]; faults: string[] } {
  const items = new Map<string, MenuItem>();
  const faults: string[] = [];
  for (const element of elements) {
    const path = element.attributes.menuPath?.trim().replace(/\/$/, '') ?? '';
    const action = localName(element);
    if (action === 'clear') items.clear();
    if (action === 'remove') items.delete(path.toLowerCase());
    if (action !== 'add') continue;

    const item = menuItemOf(path, element.attributes);
    if (typeof item === 'string') faults.push(`the menu item "${path}" is left out: ${item}.`);
    else items.set(path.toLowerCase(), item);
  }
  return { items: [...items.values()], faults };
}

/** An item, or what is wrong with it. */
function menuItemOf(path: string, attributes: Record<string, string>): MenuItem | string {
  const { text, menuItemType = '', url: address = '', sortIndex = '', alignment = '' } = attributes;
  if (!/^\/global(\/[^/]+){1,8}$/i.test(path)) return 'its menuPath is not a place below /global';

  const url = address.trim() ? safeAddress(address.trim()) : undefined;
  if (url === null) return `"${address}" is neither an http(s) address nor one within the site`;
  const kind = KINDS.get(menuItemType.trim().toLowerCase() || (url ? 'link' : 'section'));
  if (!kind) return `"${menuItemType}" is not a menuItemType`;
  if (!url && (kind === 'url' || kind === 'popup')) return 'it has no url';

  return {
    path,
    kind,
    text: text?.trim() || path.slice(path.lastIndexOf('/') + 1),
    ...(url && { url }),
    ...(/^-?\d{1,10}$/.test(sortIndex.trim()) && { sortIndex: Number(sortIndex) }),
    ...(alignment.trim().toLowerCase() === 'right' && { alignment: 'right' }),
  };
}

function safeAddress(address: string): string | null {
  if (/^https?:\/\//i.test(address)) return URL.canParse(address) ? address : null;
  // A browser reads `//x` and `/\x` as another host, and drops tabs and line breaks before it looks.
  return /^~?\/(?!\/)[^\\\p{Cc}]*$/u.test(address) ? address.replace(/^~/, '') : null;
}
