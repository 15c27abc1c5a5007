import type { Changes } from '#shared/channels/content/draft-changes.ts';
import { formatKey } from '#shared/content/keys.ts';
import type { ContentData, ContentNode } from '#shared/content/model.ts';
import { Emitter } from '#shared/emitter.ts';
import { isCoded } from '#shared/errors.ts';

const TYPING_PAUSE_MS = 600;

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
  readonly #savedEtags = new Map<string, string>();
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

  /** `current` is newer than `content` when the edit was begun earlier, as in a dialog. The user's own save since then is no conflict. */
  edit(content: ContentData, changes: Changes, current = content): void {
    const earlier = this.unsavedIn(content);
    this.#set(editingKeyOf(content), {
      etag: this.#savedEtags.get(editingKeyOf(content)) === current.etag ? current.etag : content.etag,
      ...earlier,
      changes: { ...earlier?.changes, ...changes, values: { ...earlier?.changes.values, ...changes.values } },
    });
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.saveAll, TYPING_PAUSE_MS);
  }

  /** A conflict waits for the user's decision. */
  readonly saveAll = (): Promise<unknown> => {
    for (const [key, { error }] of this.#unsaved) {
      if (!isCoded(error, 'conflict')) this.#enqueue(key).catch((error) => this.#onFailure(error, key));
    }
    return this.#lastSave;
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
      this.#savedEtags.set(key, etag);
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
