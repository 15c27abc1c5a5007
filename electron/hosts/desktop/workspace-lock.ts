import { hash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import type { Dispose } from '#shared/emitter.ts';
import { CodedError } from '#shared/errors.ts';
import { canonicalFolder } from '../../admin/workspaces/folders.ts';

/** Electron's lock belongs to its data folder, so a folder for each workspace gives a window for each. */
export class WorkspaceLock {
  readonly #dataFolder: string;
  #workspace: string;

  /** Has to be made before Electron is ready. */
  constructor(dataFolder: string, workspace: string) {
    this.#dataFolder = dataFolder;
    this.#workspace = workspace;
    // The page's own storage would otherwise move with the lock, while it is in use.
    app.setPath('sessionData', this.#folderFor(workspace));
  }

  /** False if another window has the workspace. That one then comes forward, and gets the files. */
  take(files: string[] = []): boolean {
    app.setPath('userData', this.#folderFor(this.#workspace));
    return app.requestSingleInstanceLock({ files });
  }

  /** Answers with the way back. */
  moveTo(workspace: string): Dispose {
    const earlier = this.#workspace;
    const moveBack = (): void => void this.#retake(earlier);
    if (this.#retake(workspace)) return moveBack;
    moveBack();
    throw new CodedError('busy', `${workspace} is open in another window.`);
  }

  #retake(workspace: string): boolean {
    app.releaseSingleInstanceLock();
    this.#workspace = workspace;
    return this.take();
  }

  #folderFor(workspace: string): string {
    const folder = join(this.#dataFolder, 'desktop', hash('sha256', canonicalFolder(workspace)).slice(0, 16));
    mkdirSync(folder, { recursive: true });
    return folder;
  }
}
