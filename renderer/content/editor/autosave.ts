import { formatKey } from '#shared/content/keys.ts';
import type { ContentData, ContentNode } from '#shared/content/model.ts';
import { Emitter } from '#shared/emitter.ts';
import { isCoded } from '#shared/errors.ts';

const TYPING_PAUSE_MS = 600;

export interface Changes {
  name?: string;
  values?: Record<string, string>;
}

/** What has been typed into one language of an item, and is not yet known to be stored. */
export interface Unsaved {
  changes: Changes;
  /** The state of the content that the typing started from. */
  etag: string;
  /** Why the last try failed. */
  error?: unknown;
}

type Save = (request: Changes & { key: string; etag: string }) => Promise<ContentData>;

/** Saves edits when typing pauses. It outlives the editor, so that leaving a page loses nothing. */
export class Autosave {
  readonly #save: Save;
  readonly #unsaved = new Map<string, Unsaved>();
  readonly #changed = new Emitter();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastSave: Promise<unknown> = Promise.resolve();
  readonly #onFailure: (error: unknown, key: string) => void;

  constructor(save: Save, onFailure: (error: unknown, key: string) => void) {
    this.#save = save;
    this.#onFailure = onFailure;
  }

  readonly subscribe = this.#changed.subscribe;

  get hasUnsaved(): boolean {
    return this.#unsaved.size > 0;
  }

  unsavedIn(node: ContentNode): Unsaved | undefined {
    return this.#unsaved.get(editingKeyOf(node));
  }

  edit(content: ContentData, { name, values }: Changes): void {
    const earlier = this.unsavedIn(content);
    this.#set(editingKeyOf(content), {
      etag: content.etag,
      ...earlier,
      changes: { name: name ?? earlier?.changes.name, values: { ...earlier?.changes.values, ...values } },
    });
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.saveAll, TYPING_PAUSE_MS);
  }

  /** A conflict waits for the user's decision. */
  readonly saveAll = (): void => {
    for (const [key, { error }] of this.#unsaved) {
      if (!isCoded(error, 'conflict')) this.#enqueue(key).catch((error) => this.#onFailure(error, key));
    }
  };

  /** Resolves when all that has been typed into the item is stored. */
  flush(node: ContentNode): Promise<void> {
    return this.#enqueue(editingKeyOf(node));
  }

  /** Saves the typing on top of the newer change that stood in its way. */
  overwrite(newer: ContentData): Promise<void> {
    const unsaved = this.unsavedIn(newer);
    if (unsaved) this.#set(editingKeyOf(newer), { changes: unsaved.changes, etag: newer.etag });
    return this.flush(newer);
  }

  discard(node: ContentNode): void {
    this.#set(editingKeyOf(node), undefined);
  }

  /** One save at a time, because each needs the etag that the one before it brings. */
  #enqueue(key: string): Promise<void> {
    const save = this.#lastSave.then(() => this.#send(key));
    this.#lastSave = save.catch(() => {});
    return save;
  }

  async #send(key: string): Promise<void> {
    const sent = this.#unsaved.get(key);
    if (!sent) return;
    try {
      const { etag } = await this.#save({ key, etag: sent.etag, ...sent.changes });
      const changes = this.#unsaved.get(key)?.changes;
      this.#set(key, changes && changes !== sent.changes ? { changes, etag } : undefined);
    } catch (error) {
      const latest = this.#unsaved.get(key);
      this.#set(key, latest && { ...latest, error });
      throw error;
    }
  }

  #set(key: string, unsaved: Unsaved | undefined): void {
    if (unsaved) this.#unsaved.set(key, unsaved);
    else this.#unsaved.delete(key);
    this.#changed.emit();
  }
}

export function editingKeyOf({ id, viewLanguage }: ContentNode): string {
  return formatKey({ id, language: viewLanguage });
}
