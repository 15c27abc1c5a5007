import type { z } from 'zod';
import type { WorkspaceUsage } from '#shared/admin/workspace.ts';
import type { Channel, OutputOf } from '#shared/channels/channel.ts';
import type { ContextResolver } from '#shared/context.ts';
import type { FileRef, FileTarget } from '#shared/files.ts';
import type { Progress } from '#shared/jobs.ts';
import type { Caller } from '#shared/permissions.ts';
import type { StoreChange } from '#shared/stores/changes.ts';
import type { StoreName } from '#shared/stores/index.ts';
import type { InputFile } from './files/input-file.ts';

/** What a handler knows about the call that it serves. */
export interface Call<Changed extends StoreName = never> {
  readonly caller: Caller;
  /** The clock's time when the call arrived. */
  readonly now: Date;
  /** The transaction will be rolled back; the handler must leave files alone too. */
  readonly dryRun: boolean;
  /** Tells the consoles what changed, once the transaction has committed. */
  announce(change: StoreChange<Changed>): void;
  /** Cheap enough to call for every row. Throws when the call has been cancelled. */
  progress(progress: Progress): void;
  throwIfCancelled(): void;
  /** Refuses a file that is missing, empty or not the caller's to read. */
  openFile(file: FileRef): InputFile;
  /** Answers with a path to write to. If the call succeeds and is no dry run, the file reaches its target and `onArrival` runs. */
  createFile(target: FileTarget, onArrival?: () => void): string;
  /** Undoes work outside the database if the transaction does not commit. Last in, first out. */
  onRollback(undo: () => void): void;
  /** Clears up, once the transaction has committed, what was kept for a rollback. */
  onCommit(finish: () => void): void;
}

type ChangedBy<Definition> = Definition extends { changes: readonly (infer Name)[] }
  ? Name & StoreName
  : never;

/** On the main thread a handler is synchronous, so that no other call can see its open transaction. */
type Handler<Definition extends Channel> = (
  input: z.output<Definition['input']>,
  call: Call<ChangedBy<Definition>>,
) => Definition extends { runs: 'query' | 'job' } | { reopens: true }
  ? OutputOf<Definition> | Promise<OutputOf<Definition>>
  : OutputOf<Definition>;

export type Handlers<Channels extends Record<string, Channel>> = {
  [Name in keyof Channels]: Handler<Channels[Name]>;
};

/** A feature is built once for each thread, on that thread's own connections. */
export interface Feature<Channels extends Record<string, Channel>> {
  handlers: Handlers<Channels>;
  /** Only resolvers for what this caller may read. */
  contextResolvers?(call: Call): ContextResolver[];
  /** Its part of the figures on the workspace's details. */
  counts?(): WorkspaceUsage['counts'];
}
