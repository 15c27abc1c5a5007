const MAX_IDLE_ENTRIES = 200;

/** Keeps every entry that is in use, and the most recently wanted of the others. */
export class LiveCache<Entry extends { isInUse: boolean }> {
  readonly #entries = new Map<string, Entry>();

  all(): Entry[] {
    return [...this.#entries.values()];
  }

  peek(key: string): Entry | undefined {
    return this.#entries.get(key);
  }

  obtain(key: string, create: () => Entry): Entry {
    const known = this.#entries.get(key);
    if (!known) this.#trim();
    const entry = known ?? create();
    // A Map keeps insertion order, so this moves the entry to the young end.
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry;
  }

  #trim(): void {
    if (this.#entries.size < MAX_IDLE_ENTRIES) return;
    const idle = [...this.#entries].filter(([, entry]) => !entry.isInUse);
    for (const [key] of idle.slice(0, -MAX_IDLE_ENTRIES)) this.#entries.delete(key);
  }
}
