import { randomUUID } from 'node:crypto';
import type { Dispose } from '#shared/emitter.ts';
import { CodedError } from '#shared/errors.ts';
import { describeWorkspace } from '../../admin/workspace-info.ts';
import { isSameFolder, sampleFolderIn } from '../../admin/workspaces/folders.ts';
import { noteRecent } from '../../admin/workspaces/recent.ts';
import { toFailure } from '../failures.ts';
import type { Reopening } from '../workspace-host.ts';
import { type Core, openCore } from './open-core.ts';
import { ensureSample } from './sample.ts';

/** What a host does as one workspace gives way to the next. */
export interface Follower {
  /** Takes another folder for this process, or throws. The answer goes back to the earlier one. */
  claim?(folder: string): Dispose;
  /** Throws if another folder's workspace, now open, is not one that this host may show. */
  admit?(core: Core): void;
  /** While the workspace can still be read. */
  closing(core: Core): unknown;
  opened(core: Core): void;
}

/** The workspace that a window or a server has open, and the way from it to the next. */
export class CurrentWorkspace {
  readonly #dataFolder: string;
  readonly #follower: Follower;
  #core: Core;
  #opening: string;
  #change: Promise<unknown> | null = null;

  constructor(core: Core, dataFolder: string, follower: Follower) {
    this.#dataFolder = dataFolder;
    this.#follower = follower;
    this.#core = core;
    this.#opening = core.host.opening;
    this.#adopt(core);
  }

  /** The last one to have been opened, which is closed for a while during a change. */
  get core(): Core {
    return this.#core;
  }

  /** Waits for a change that is under way. */
  async settled(): Promise<Core> {
    while (this.#change) await this.#change;
    return this.#core;
  }

  async #reopen(reopening: Reopening): Promise<void> {
    if (this.#change) throw new CodedError('busy', 'The workspace is already being closed.');
    const { runningJobs } = this.#core.dispatcher;
    if (runningJobs > 0 && !reopening.cancelJobs) {
      throw new CodedError('busy', 'Jobs are running, and closing the workspace would cancel them.', {
        runningJobs,
      });
    }
    const change = this.#changeTo(reopening);
    this.#change = change.catch(() => {});
    try {
      await change;
    } finally {
      this.#change = null;
    }
  }

  async #changeTo({ folder: wanted, name, whileClosed }: Reopening): Promise<void> {
    const earlier = this.#core;
    const { root } = earlier.workspace.paths;
    const folder = wanted === undefined || isSameFolder(wanted, root) ? root : wanted;
    const giveBack = folder === root ? undefined : this.#follower.claim?.(folder);
    let isClosed = false;
    try {
      if (folder === root || whileClosed) {
        isClosed = true;
        await this.#close(earlier);
        await whileClosed?.();
        this.#opening = randomUUID();
      }
      const next = await this.#open(folder, name);
      if (!isClosed) await this.#close(earlier);
      this.#opening = randomUUID();
      this.#adopt(next);
    } catch (error) {
      giveBack?.();
      if (isClosed) await this.#comeBack(root, error);
      throw error;
    }
  }

  async #open(folder: string, name: string | undefined): Promise<Core> {
    const { clock, workspace } = this.#core;
    const isAnother = folder !== workspace.paths.root;
    if (isAnother && isSameFolder(folder, sampleFolderIn(this.#dataFolder)))
      await ensureSample(folder, clock);
    const core = await openCore(folder, clock);
    try {
      if (name) await core.call('workspace.save', { name });
      if (isAnother) this.#follower.admit?.(core);
      return core;
    } catch (error) {
      await core.close();
      throw error;
    }
  }

  async #close(core: Core): Promise<void> {
    try {
      await this.#follower.closing(core);
    } catch (error) {
      // A damaged workspace must not keep its user from leaving or restoring it.
      core.log(error);
    }
    await core.close();
  }

  async #comeBack(folder: string, cause: unknown): Promise<void> {
    try {
      this.#adopt(await openCore(folder, this.#core.clock));
    } catch (error) {
      const reasons = new Set([cause, error].map((each) => toFailure(each, this.#core.log).message));
      throw new CodedError(
        'unavailable',
        `${[...reasons].join(' ')} No workspace is open: restart Sitedeck.`,
      );
    }
  }

  #adopt(core: Core): void {
    const dataFolder = this.#dataFolder;
    this.#core = core;
    Object.assign(core.host, {
      opening: this.#opening,
      dataFolder,
      reopen: (reopening: Reopening) => this.#reopen(reopening),
    });
    const remember = (): void => {
      try {
        noteRecent(dataFolder, describeWorkspace(core.workspace), new Date());
      } catch (error) {
        // The console works without a recent list, as where the home folder is read-only.
        core.log(error);
      }
    };
    remember();
    core.dispatcher.subscribe(core.owner, ({ changes }) => {
      if (changes.some(({ store, op }) => store === 'sitedeck.workspace' && op === 'put')) remember();
    });
    this.#follower.opened(core);
  }
}
