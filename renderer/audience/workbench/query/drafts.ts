import { z } from 'zod';
import { DEFINITION_TYPES, type QueryTemplate } from '#shared/audience/definition.ts';
import { type Dispose, Emitter } from '#shared/emitter.ts';
import { PARAMETER_TYPES } from '#shared/kql/parameters.ts';

const PREFIX = 'sitedeck.audience.query.';

const template = z.object({
  Type: z.enum(DEFINITION_TYPES),
  Query: z.string(),
  Parameters: z.record(z.string(), z.enum(PARAMETER_TYPES)),
});

const draftSchema = z.object({
  /** What differs from the saved definition. Its parameters are those that have been given a type. */
  edited: template.optional(),
  /** The saved query that the edit began from. */
  base: template.optional(),
  values: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
});

export type Draft = z.output<typeof draftSchema>;

export function isSameTemplate(a: QueryTemplate, b: QueryTemplate): boolean {
  const types = ({ Parameters }: QueryTemplate): string => Object.entries(Parameters).sort().join();
  return a.Type === b.Type && a.Query === b.Query && types(a) === types(b);
}

/** Unsaved queries and the values last tried, by id. They are kept on the computer until saved or discarded. */
export class Drafts {
  readonly #changed = new Emitter();
  readonly #storage: Storage;
  #all: ReadonlyMap<string, Draft>;

  constructor(storage: Storage) {
    this.#storage = storage;
    this.#all = this.#read();
  }

  readonly subscribe = this.#changed.subscribe;
  readonly all = (): ReadonlyMap<string, Draft> => this.#all;

  /** Throws if the browser will not store it. The draft then still lasts as long as the page. */
  set(id: string, draft: Draft | undefined): void {
    const all = new Map(this.#all);
    if (draft) all.set(id, draft);
    else all.delete(id);
    this.#show(all);
    if (draft) this.#storage.setItem(PREFIX + id, JSON.stringify(draft));
    else this.#storage.removeItem(PREFIX + id);
  }

  /** Two windows share the drafts, so that neither writes over what the other has typed. */
  followOtherWindows(): Dispose {
    const follow = ({ key }: StorageEvent): void => {
      if (key?.startsWith(PREFIX)) this.#show(this.#read());
    };
    window.addEventListener('storage', follow);
    return () => window.removeEventListener('storage', follow);
  }

  #show(all: ReadonlyMap<string, Draft>): void {
    this.#all = all;
    this.#changed.emit();
  }

  #read(): Map<string, Draft> {
    const keys = Object.keys(this.#storage).filter((key) => key.startsWith(PREFIX));
    return new Map(
      keys.sort().flatMap((key) => {
        const draft = parseDraft(this.#storage.getItem(key) ?? '');
        return draft ? [[key.slice(PREFIX.length), draft]] : [];
      }),
    );
  }
}

function parseDraft(json: string): Draft | undefined {
  try {
    return draftSchema.parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}
