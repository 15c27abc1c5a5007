import type { Context } from '#shared/context.ts';

const MAX_RECENTS = 5;

/** What the user has had open, newest first. Kept in memory only, since names can be personal data. */
export class RecentContexts {
  #contexts: Context[] = [];

  visit(context: Context | null): void {
    if (!context) return;
    const others = this.#contexts.filter(({ type, id }) => type !== context.type || id !== context.id);
    this.#contexts = [context, ...others].slice(0, MAX_RECENTS + 1);
  }

  besides(current: Context | null): Context[] {
    return this.#contexts.filter(({ uri }) => uri !== current?.uri).slice(0, MAX_RECENTS);
  }
}
