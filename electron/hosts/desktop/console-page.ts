import type { BrowserWindow } from 'electron';
import { type DesktopEvent, IPC } from '#shared/desktop.ts';

/** The main process's way to the page. It exists before the window does, since files can arrive earlier. */
export class ConsolePage {
  readonly #firstPresentation = Promise.withResolvers<void>();
  #window: BrowserWindow | null = null;
  #isListening = false;
  #waitingFiles: string[] = [];

  /** Resolves when the page has started and said what to show around it. */
  readonly started = this.#firstPresentation.promise;

  get window(): BrowserWindow {
    if (!this.#window) throw new Error('The window is not open.');
    return this.#window;
  }

  attach(window: BrowserWindow): void {
    const stopListening = (): void => {
      this.#isListening = false;
    };
    this.#window = window;
    window.webContents.on('did-navigate', stopListening);
    window.webContents.on('render-process-gone', stopListening);
    window.on('closed', () => {
      stopListening();
      this.#window = null;
    });
  }

  send(event: DesktopEvent): void {
    const window = this.#window;
    if (window && !window.webContents.isDestroyed()) window.webContents.send(IPC.event, event);
  }

  /** Brings the window forward, and hands the files to the page as soon as it listens. */
  openFiles(paths: string[]): void {
    this.#waitingFiles.push(...paths);
    this.#handOverFiles();
    if (this.#window?.isMinimized()) this.#window.restore();
    this.#window?.focus();
  }

  markListening(): void {
    this.#isListening = true;
    this.#firstPresentation.resolve();
    this.#handOverFiles();
  }

  #handOverFiles(): void {
    if (!this.#isListening || this.#waitingFiles.length === 0) return;
    this.send({ type: 'files', paths: this.#waitingFiles });
    this.#waitingFiles = [];
  }
}
