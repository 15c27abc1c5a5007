import { t } from 'i18next';
import type { DesktopBridge } from '#shared/desktop.ts';
import { CodedError } from '#shared/errors.ts';
import { fileNameOf, safeFileName } from '#shared/files.ts';
import type { Host, PickedFile } from './host.ts';

declare global {
  interface Window {
    sitedeckDesktop?: DesktopBridge<File>;
  }
}

export function createDesktopHost(desktop: DesktopBridge<File>): Host {
  return {
    desktop,
    session: null,
    send: (request) => desktop.send(request),
    listen: ({ onAnnouncement }) =>
      desktop.onEvent((event) => {
        if (event.type === 'announcement') onAnnouncement(event.announcement);
      }),
    chooseFiles: async (filters) => (await desktop.chooseFiles(filters)).map(pickPath),
    async saveFile(name, write) {
      const path = await desktop.chooseSavePath(safeFileName(name));
      return path === null ? undefined : write({ path });
    },
    pick: (file) => ({
      name: file.name,
      async toRef() {
        const path = desktop.pathOf(file);
        if (!path) throw new CodedError('invalid-file', t('shell:files.notOnDisk', { name: file.name }));
        return { path };
      },
    }),
  };
}

export function pickPath(path: string): PickedFile {
  return { name: fileNameOf({ path }), toRef: async () => ({ path }) };
}
