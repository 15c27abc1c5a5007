import i18next, { t } from 'i18next';
import type { AddonPermission } from '#shared/addons/console/manifest.ts';
import type { AddonCode, ConsolePart, RunnableAddon } from '#shared/addons/console/part.ts';
import { translate } from '#shared/addons/console/texts.ts';
import { keyOf } from '#shared/addons/package.ts';
import { Emitter } from '#shared/emitter.ts';
import { CodedError, messageOf } from '#shared/errors.ts';
import type { Shell } from '#shell/shell.ts';
import { notifyError } from '#shell/ui/notices.tsx';
import { AddonLog, type LogEntry } from './log.ts';
import type { Frame, Remote } from './open-frame.ts';
import { markStarting } from './safe-mode.tsx';

const PATIENCE_SECONDS = 10;

/** One revision of an add-on in this page: its frames, and how they are doing. */
export class LoadedAddon {
  readonly shell: Shell;
  readonly id: string;
  readonly version: string;
  readonly title: string;
  readonly revision: string;
  readonly part: ConsolePart;
  readonly reservedMenuPaths: Set<string>;
  readonly log = new AddonLog();
  readonly verdictsOutdated = new Emitter();
  /** Why it was stopped. */
  fault: string | null = null;
  isRunning = false;
  /** Frames of an earlier life have been closed, and are not to be blamed for it. */
  life = 0;

  readonly #dependencies: LoadedAddon[];
  readonly #changed = new Emitter();
  readonly #frames = new Set<Frame>();
  #started: Promise<Remote> | undefined;
  #code: Promise<AddonCode> | undefined;

  constructor(
    shell: Shell,
    addon: RunnableAddon,
    dependencies: LoadedAddon[],
    reservedMenuPaths: Set<string>,
  ) {
    this.shell = shell;
    this.id = addon.id;
    this.version = addon.version;
    this.title = addon.title;
    this.revision = addon.revision;
    this.part = addon.part;
    this.reservedMenuPaths = reservedMenuPaths;
    this.#dependencies = dependencies;
  }

  readonly subscribe = this.#changed.subscribe;

  /** Those that the user has too. */
  get permissions(): AddonPermission[] {
    return this.part.permissions.filter(this.shell.user.can);
  }

  get isStarting(): boolean {
    return this.#started !== undefined && !this.isRunning;
  }

  /** The name of one of its commands, views or panels in the console's registries. */
  qualify(id: string): string {
    return `${keyOf(this.id)}/${id}`;
  }

  translate(key: string): string {
    return translate(this.part.texts, i18next.language, key);
  }

  code(): Promise<AddonCode> {
    this.#code ??= this.shell.call('addons.code', { id: this.id });
    return this.#code;
  }

  write(level: LogEntry['level'], message: string): void {
    this.log.write(level, message);
  }

  /** Starts its dependencies and then its hidden frame, unless that is done already. */
  start(): Promise<Remote> {
    if (this.fault !== null) return Promise.reject(this.#stopped());
    if (!this.#started) {
      this.#started = this.#start();
      this.#changed.emit();
    }
    return this.#started;
  }

  /** Puts a question to the hidden frame. A throw is logged, and silence stops the add-on. */
  async ask<Answer>(question: (frame: Remote) => Promise<Answer>, seconds?: number): Promise<Answer> {
    const { life } = this;
    const frame = await this.start();
    return this.inTime(question(frame), seconds).catch((error: unknown) => {
      if (life !== this.life) throw this.#stopped();
      this.write('error', messageOf(error));
      throw new CodedError('conflict', `${this.title}: ${messageOf(error)}`);
    });
  }

  inTime<Answer>(answer: Promise<Answer>, seconds = PATIENCE_SECONDS): Promise<Answer> {
    // Stopping closes the frames, which rejects the answer.
    const timer = setTimeout(() => this.fail(t('addons-console:fault.silent', { seconds })), seconds * 1000);
    return answer.finally(() => clearTimeout(timer));
  }

  async openFrame(parent: HTMLElement | null, title: string, signal?: AbortSignal): Promise<Remote> {
    const { life } = this;
    const { openFrame } = await import('./open-frame.ts');
    if (life !== this.life || signal?.aborted) throw this.#stopped();
    const frame = openFrame(this, parent, title);
    this.#frames.add(frame);
    signal?.addEventListener('abort', () => this.#frames.delete(frame) && frame.close());
    return markStarting(this.title, this.inTime(frame.loaded));
  }

  fail(reason: string): void {
    if (this.fault !== null) return;
    this.write('error', reason);
    this.stop(reason);
    notifyError(new CodedError('conflict', t('addons-console:fault.notice', { name: this.title, reason })));
  }

  /** Closes its frames. Without a fault, it starts afresh when it is next used. */
  stop(fault: string | null = null): void {
    this.life++;
    this.fault = fault;
    this.isRunning = false;
    this.#started = undefined;
    this.#code = undefined;
    for (const frame of this.#frames) frame.close();
    this.#frames.clear();
    this.verdictsOutdated.emit();
    this.#changed.emit();
  }

  restart(): void {
    this.log.clear();
    this.stop();
    this.start().catch(() => {});
  }

  async #start(): Promise<Remote> {
    const { life } = this;
    try {
      for (const other of this.#dependencies.filter(({ part }) => part.scripts.length > 0)) {
        await other.start().catch(() => {
          throw new Error(t('addons-console:problem.needs', { detail: other.title }));
        });
      }
      if (life !== this.life) throw this.#stopped();
      const frame = await this.openFrame(null, this.title);
      await markStarting(this.title, this.inTime(frame.start()));
      this.isRunning = true;
      this.#changed.emit();
      return frame;
    } catch (error) {
      if (life === this.life) this.fail(t('addons-console:fault.start', { message: messageOf(error) }));
      throw this.#stopped();
    }
  }

  /** The user has been told already, or has asked for it. */
  #stopped(): CodedError {
    return new CodedError('cancelled', `${this.title} has been stopped.`);
  }
}
