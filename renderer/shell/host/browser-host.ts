import { unwrap } from '#shared/channels/wire.ts';
import type { FileFilter } from '#shared/desktop.ts';
import type { Dispose } from '#shared/emitter.ts';
import { safeFileName } from '#shared/files.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import type { Host, HostListener, PickedFile } from './host.ts';
import { randomUuid } from './random-uuid.ts';
import { Session } from './session.ts';

const RETRY_MS = 2000;

export function createBrowserHost(): Host {
  const session = new Session();
  const pick = (file: File): PickedFile => uploading(file, session);
  return {
    desktop: null,
    session,
    send: (request) => session.post(CONSOLE_ROUTES.call, JSON.stringify(request)),
    listen: (listener) => listen(listener, session),
    chooseFiles: async (filters) => (await askForFiles(filters)).map(pick),
    pick,
    saveFile,
  };
}

const saveFile: Host['saveFile'] = async (name, write) => {
  const download = randomUuid();
  const result = await write({ download });
  const link = document.createElement('a');
  link.download = safeFileName(name);
  link.href = `${CONSOLE_ROUTES.downloads}/${download}?${new URLSearchParams({ name: link.download })}`;
  link.click();
  return result;
};

function uploading(file: File, session: Session): PickedFile {
  const { name } = file;
  return {
    name,
    toRef: async () => ({ name, upload: unwrap<string>(await session.post(CONSOLE_ROUTES.uploads, file)) }),
  };
}

function listen({ onAnnouncement, onResume, onConnectionChange }: HostListener, session: Session): Dispose {
  let source: EventSource | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let hadGap = document.hidden;

  // A browser allows six connections to a server, so hidden tabs must not keep one each.
  function connectIfVisible(): void {
    clearTimeout(retry);
    if (source) hadGap = true;
    source?.close();
    if (document.hidden || session.isSignedOut) return;
    source = new EventSource(CONSOLE_ROUTES.announcements);
    source.onmessage = (event) => onAnnouncement(JSON.parse(event.data));
    source.onopen = () => {
      onConnectionChange(true);
      if (hadGap) onResume();
    };
    source.onerror = () => {
      hadGap = true;
      onConnectionChange(false);
      // A stream does not tell why it ended. If the sign-in has, a call finds out.
      void session.post(CONSOLE_ROUTES.call, JSON.stringify({ channel: 'profile.get' }));
      // The browser tries again by itself, except after an error status, such as a proxy's.
      if (source?.readyState === EventSource.CLOSED) retry = setTimeout(connectIfVisible, RETRY_MS);
    };
  }

  connectIfVisible();
  document.addEventListener('visibilitychange', connectIfVisible);
  const unsubscribe = session.subscribe(connectIfVisible);
  return () => {
    unsubscribe();
    document.removeEventListener('visibilitychange', connectIfVisible);
    clearTimeout(retry);
    source?.close();
  };
}

function askForFiles(filters: FileFilter[]): Promise<File[]> {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = true;
  input.accept = filters
    .flatMap(({ extensions }) => extensions.map((extension) => `.${extension}`))
    .join(',');
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}
