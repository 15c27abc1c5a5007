import type { MenuNode } from '#shared/menu.ts';
import type { Shell } from '../shell.ts';
import { flattenMenu, isOutsideUrl } from './build-menu.ts';

/** Where a click on an item leads inside the console. A section leads to its first view. */
export function consoleUrlOf(node: MenuNode): string | null {
  const candidates = node.kind === 'section' ? flattenMenu([node]) : [node];
  return candidates.find(({ kind, url }) => kind !== 'popup' && url && !isOutsideUrl(url))?.url ?? null;
}

/** Does what a menu item stands for, whether it was chosen in the bar, the palette or the native menu. */
export function activateMenuItem(shell: Shell, node: MenuNode): void {
  const command = node.command ? shell.commands.find(node.command) : undefined;
  const { url, kind } = node;
  // The desktop app has a single window of its own; outside addresses go to the user's browser.
  const needsWindow = url && (isOutsideUrl(url) || (kind === 'popup' && !shell.host.desktop));
  const consoleUrl = consoleUrlOf(node) ?? url;

  if (command) void shell.run(command);
  else if (needsWindow)
    window.open(url, '_blank', kind === 'popup' ? 'noreferrer,popup,width=960,height=720' : 'noreferrer');
  else if (consoleUrl) shell.router.resume(consoleUrl);
}
