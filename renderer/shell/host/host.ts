import type { Announcement, CallRequest, Reply } from '#shared/channels/wire.ts';
import type { DesktopBridge, FileFilter } from '#shared/desktop.ts';
import type { Dispose } from '#shared/emitter.ts';
import type { FileRef, FileTarget } from '#shared/files.ts';
import type { Session } from './session.ts';

export interface HostListener {
  onAnnouncement(announcement: Announcement): void;
  /** The connection is back after a gap, in which announcements may have been missed. */
  onResume(): void;
  onConnectionChange(isConnected: boolean): void;
}

/** A file that the user has picked. In a browser, getting its reference means uploading it. */
export interface PickedFile {
  name: string;
  toRef(): Promise<FileRef>;
}

/** All that differs between the desktop window and a browser tab. */
export interface Host {
  desktop: DesktopBridge<File> | null;
  /** The desktop window has no sign-in. */
  session: Session | null;
  send(request: CallRequest): Promise<Reply>;
  listen(listener: HostListener): Dispose;
  chooseFiles(filters: FileFilter[]): Promise<PickedFile[]>;
  pick(file: File): PickedFile;
  /** Asks where to save, or downloads. Answers with undefined, having written nothing, if the user cancels. */
  saveFile<Result>(name: string, write: (target: FileTarget) => Promise<Result>): Promise<Result | undefined>;
}
