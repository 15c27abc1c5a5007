import { join } from 'node:path';
import { BrowserWindow, dialog, Menu, nativeTheme } from 'electron';
import { locateInstallation } from '#core/installation.ts';
import type { Log } from '#core/log.ts';
import type { CurrentWorkspace } from '#core/root/current-workspace.ts';
import { CodedError, messageOf } from '#shared/errors.ts';
import type { ConsolePage } from './console-page.ts';
import { CONSOLE_URL } from './console-scheme.ts';
import { textMenu } from './menus.ts';
import { restrictNavigation } from './security.ts';
import { currentTexts, ownersPreferences, type Texts } from './texts.ts';

/** Opens the console's window. Fails if its page or its preload cannot be loaded. */
export async function openWindow(current: CurrentWorkspace, page: ConsolePage): Promise<void> {
  const log: Log = (entry) => current.core.log(entry);
  nativeTheme.themeSource = ownersPreferences(current.core).theme;
  const window = createWindow();
  const { webContents } = window;
  page.attach(window);
  restrictNavigation(webContents, log);

  webContents.on('context-menu', (_event, click) => {
    const template = textMenu(click, currentTexts(current.core).roles);
    if (template.length > 0) Menu.buildFromTemplate(template).popup({ window });
  });
  // Without an answer here, a page with unsaved changes would silently refuse to close.
  webContents.on('will-prevent-unload', (event) => {
    if (confirms(window, currentTexts(current.core).unsaved, 'no')) event.preventDefault();
  });
  webContents.on('render-process-gone', (_event, details) => {
    if (details.reason === 'clean-exit') return;
    log(details);
    // Reloading from inside this event can take the main process down too.
    setImmediate(() => {
      if (window.isDestroyed()) return;
      if (confirms(window, currentTexts(current.core).crashed, 'yes')) webContents.reload();
      else window.close();
    });
  });
  webContents.on('did-fail-load', (_event, _code, description, url) => log(`${url}: ${description}`));

  try {
    await new Promise((resolve, reject) => {
      webContents.on('preload-error', (_event, _path, error) => reject(error));
      window.loadURL(CONSOLE_URL).then(resolve, reject);
    });
  } catch (error) {
    // Closing or reloading the window while it loads ends the load too, and is no failure.
    if (window.isDestroyed() || messageOf(error).includes('ERR_ABORTED')) return;
    log(error);
    throw new CodedError('internal', `The console could not be loaded: ${messageOf(error)}`);
  }
}

function createWindow(): BrowserWindow {
  const { root, preloadScript } = locateInstallation();
  // Shown at once, in the page's own colour, so that a page that never paints cannot hide the app.
  return new BrowserWindow({
    name: 'console',
    windowStatePersistence: true,
    title: 'Sitedeck',
    icon: join(root, 'resources/icons/icon.png'),
    width: 1360,
    height: 860,
    minWidth: 720,
    minHeight: 480,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#191c21' : '#ffffff',
    webPreferences: {
      preload: preloadScript,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
}

function confirms(window: BrowserWindow, question: Texts['unsaved'], onEnter: 'yes' | 'no'): boolean {
  const { message, detail, yes, no } = question;
  const options = {
    message,
    detail,
    buttons: [yes, no],
    defaultId: onEnter === 'yes' ? 0 : 1,
    cancelId: 1,
    noLink: true,
  };
  return dialog.showMessageBoxSync(window, { type: 'warning', ...options }) === 0;
}
