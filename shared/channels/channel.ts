import type { z } from 'zod';
import type { Permission } from '../permissions.ts';

export const DATABASE_NAMES = ['site', 'audience'] as const;
export type DatabaseName = (typeof DATABASE_NAMES)[number];

/** Carries a channel's output type. There is nothing in it at run time. */
export interface Returns<Output> {
  readonly type?: Output;
}

export function returns<Output>(): Returns<Output> {
  return {};
}

/** One thing that the main process can be asked to do. */
export interface Channel {
  input: z.ZodType;
  /** Plain JSON: ISO text for dates, null for nothing. */
  output: Returns<unknown>;
  permission: Permission;
  /**
   * Left out, the handler runs on the main thread and has to be quick. `query` runs it in a
   * long-lived query worker. `job` gives it a worker of its own, shown to the user with progress.
   * `writer` is for the small writes that programs send all day: they share one long-lived worker,
   * and consoles reload for them at a steady pace, not once for each.
   */
  runs?: 'query' | 'job' | 'writer';
  /** For a query that a site's visitor waits for, such as a look-up by id. It never waits for a slow one. */
  isLookUp?(input: never): boolean;
  /** For a query that only adorns a screen, such as a chart's. Others never wait for it. */
  background?: true;
  /** For a query that reads the whole audience. The worker that has it in memory is asked first. */
  inMemory?: true;
  /** Its handler calls `WorkspaceHost.reopen`. It runs on the main thread, outlives the workspace, and cannot be cancelled. */
  reopens?: true;
  /** The handler runs in one transaction on this database, which a failure or a dry run rolls back. */
  writes?: DatabaseName;
  /** A slow question that is asked before the write, so that no other write waits for it. Its answer joins the input. */
  rehearsal?(input: never): { channel: string; input: unknown } | undefined;
  /** The stores it changes. One for which the handler announces nothing is reloaded whole. */
  changes?: readonly string[];
}

export function channel<const Definition extends Channel>(definition: Definition): Definition {
  return definition;
}

export type OutputOf<Definition extends Channel> =
  Definition['output'] extends Returns<infer Output> ? Output : never;

/** What a store's query channel answers. `total` counts all matches, not only those in `items`. */
export interface Page<Item> {
  items: Item[];
  total: number;
}

export function pageOf<Item>(items: Item[]): Page<Item> {
  return { items, total: items.length };
}

/** A page as Profile Store's API and the command line give it. */
export function envelope<Item>({ items, total }: Page<Item>): Page<Item> & { count: number } {
  return { items, total, count: items.length };
}
