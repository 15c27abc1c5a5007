import { type IpcMainInvokeEvent, session, shell, type WebContents } from 'electron';
import type { Log } from '#core/log.ts';
import { isConsoleUrl } from './console-scheme.ts';

interface Requester {
  isMainFrame: boolean;
  requestingUrl?: string;
}

/** Without these handlers Electron grants every permission. */
export function restrictSession(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, answer, requester) =>
    answer(isGranted(permission, requester)),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission, _origin, requester) =>
    isGranted(permission, requester),
  );
  // The spell checker downloads a dictionary for each of its languages.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}

function isGranted(permission: string, { isMainFrame, requestingUrl = '' }: Requester): boolean {
  return permission === 'clipboard-sanitized-write' && isMainFrame && isConsoleUrl(requestingUrl);
}

/** The window shows nothing but the console. Web addresses go to the user's browser, others nowhere. */
export function restrictNavigation(contents: WebContents, log: Log): void {
  function openInBrowser(address: string): void {
    const url = URL.parse(address);
    if (url?.protocol === 'http:' || url?.protocol === 'https:') shell.openExternal(url.href).catch(log);
  }

  contents.setWindowOpenHandler(({ url }) => {
    openInBrowser(url);
    return { action: 'deny' };
  });
  contents.on('will-frame-navigate', (event) => {
    if (isConsoleUrl(event.url)) return;
    event.preventDefault();
    if (event.isMainFrame) openInBrowser(event.url);
  });
}

/** Call it before any `await`: the frame is gone from the event once its page has moved on. */
export function isFromConsole({ senderFrame }: IpcMainInvokeEvent): boolean {
  return senderFrame !== null && senderFrame.parent === null && isConsoleUrl(senderFrame.url);
}
