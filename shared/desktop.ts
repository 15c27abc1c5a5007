import type { Announcement, CallRequest, Reply } from './channels/wire.ts';
import type { Dispose } from './emitter.ts';
import type { MenuNode } from './menu.ts';
import type { Preferences } from './profile.ts';

export const IPC = {
  call: 'sitedeck:call',
  chooseFiles: 'sitedeck:choose-files',
  chooseFolder: 'sitedeck:choose-folder',
  chooseSavePath: 'sitedeck:choose-save-path',
  present: 'sitedeck:present',
  event: 'sitedeck:event',
} as const;

export interface FileFilter {
  name: string;
  /** Lower case, without the dot. */
  extensions: string[];
}

export interface NativeCommand {
  id: string;
  label: string;
  enabled: boolean;
  shortcut: string | null;
}

/** What the page wants the window around it to show. */
export interface Presentation {
  menu: MenuNode[];
  workspaceCommands: NativeCommand[];
  recentWorkspaces: NativeCommand[];
  fileCommands: NativeCommand[];
  viewCommands: NativeCommand[];
  labels: Record<'file' | 'recent' | 'edit' | 'view' | 'window', string>;
  theme: Preferences['theme'];
}

export type DesktopEvent =
  | { type: 'announcement'; announcement: Announcement }
  | { type: 'menu'; path: string }
  | { type: 'command'; id: string }
  | { type: 'files'; paths: string[] };

/** What the preload gives the page, as `window.sitedeckDesktop`. */
export interface DesktopBridge<DroppedFile> {
  send(request: CallRequest): Promise<Reply>;
  onEvent(listener: (event: DesktopEvent) => void): Dispose;
  chooseFiles(filters: FileFilter[]): Promise<string[]>;
  chooseFolder(): Promise<string | null>;
  chooseSavePath(suggestedName: string): Promise<string | null>;
  /** Empty for a file that is not on disk. */
  pathOf(file: DroppedFile): string;
  /** The first call also tells the main process that the page is ready for files. */
  present(presentation: Presentation): Promise<void>;
}
