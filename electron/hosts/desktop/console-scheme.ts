import { protocol } from 'electron';
import { locateInstallation } from '#core/installation.ts';
import { serveConsoleFile } from '../console-files.ts';

const SCHEME = 'sitedeck';
const HOST = 'app';

export const CONSOLE_URL = `${SCHEME}://${HOST}/`;

/** By protocol and host, because Node gives a custom scheme no origin. */
export function isConsoleUrl(address: string): boolean {
  const url = URL.parse(address);
  return url?.protocol === `${SCHEME}:` && url.host === HOST;
}

export function registerConsoleScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function serveConsole(): void {
  const { rendererFolder } = locateInstallation();
  protocol.handle(SCHEME, (request) =>
    isConsoleUrl(request.url)
      ? serveConsoleFile(rendererFolder, request)
      : new Response('Not found', { status: 404 }),
  );
}
