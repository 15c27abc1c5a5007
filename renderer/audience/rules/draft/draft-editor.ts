import type { Condition } from '#shared/audience/condition.ts';
import type { Segment } from '#shared/audience/segment.ts';
import { Emitter } from '#shared/emitter.ts';
import { type Group, newGroup, newRow, openDraft, type Part } from './draft.ts';
import { findPlace, type Place, withPart } from './tree.ts';

const KEY_PREFIX = 'sitedeck.audience.draft.';
const UNDO_STEPS = 100;
const TYPING_PAUSE_MS = 1000;

interface Stored {
  root: Group;
  /** One step back, so that a draft that was replaced from another screen is not lost. */
  before?: Group;
  /** The saved rule that the draft began from. */
  base?: Condition;
}

/** The draft of one segment, or of a new one, with its undo history. It outlasts a reload, but not the window. */
export class DraftEditor {
  readonly segment: Segment | null;
  readonly #changed = new Emitter();
  readonly #key: string;
  readonly #saved: Group;
  #base: Condition | undefined;
  #root: Group;
  #past: Group[];
  #future: Group[] = [];
  #lastEdit = { id: '', time: 0 };
  #wantsFocus: string | null = null;

  constructor(segment: Segment | null) {
    this.segment = segment;
    this.#key = `${KEY_PREFIX}${segment?.SegmentId ?? 'new'}`;
    this.#saved = segment ? openDraft(segment.Condition) : newGroup('all', [newRow()]);
    const stored = readStored(this.#key);
    this.#root = stored?.root ?? this.#saved;
    this.#past = stored?.before ? [stored.before] : [];
    this.#base = stored ? stored.base : segment?.Condition;
    if (!stored && !segment) this.#wantsFocus = this.#root.parts[0]?.id ?? null;
  }

  readonly subscribe = this.#changed.subscribe;
  readonly root = (): Group => this.#root;

  get isChanged(): boolean {
    return this.#root !== this.#saved;
  }

  /** Whether the segment's rule has been saved anew since this draft began. */
  get isOvertaken(): boolean {
    return this.isChanged && JSON.stringify(this.#base) !== JSON.stringify(this.segment?.Condition);
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  placeOf(id: string): Place | undefined {
    return findPlace(this.#root, id);
  }

  /** Changes to one part in quick succession, as in typing, are one step to undo. */
  edit(part: Part): void {
    this.#type(part.id, this.#with(part));
  }

  /** Takes the rules that have been written as text. */
  write(root: Group): void {
    this.#type('text', root);
  }

  /** Gives a group other parts, and moves the focus to the part with that id. */
  rearrange(group: Group, parts: Part[], focusId: string): void {
    this.#wantsFocus = focusId;
    this.#step(this.#with({ ...group, parts }));
  }

  replace(condition: Condition): void {
    this.#step(openDraft(condition));
  }

  discard(): void {
    this.#base = this.segment?.Condition;
    this.#step(this.#saved);
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  /** For when the draft has been saved. */
  forget(): void {
    sessionStorage.removeItem(this.#key);
  }

  takeFocusRequest(): string | null {
    const id = this.#wantsFocus;
    this.#wantsFocus = null;
    return id;
  }

  #with(part: Part): Group {
    return { ...withPart(this.#root, part), written: undefined };
  }

  #type(id: string, root: Group): void {
    if (this.#lastEdit.id === id && Date.now() - this.#lastEdit.time < TYPING_PAUSE_MS) this.#show(root);
    else this.#step(root);
    this.#lastEdit = { id, time: Date.now() };
  }

  #travel(from: Group[], to: Group[]): void {
    const root = from.pop();
    if (!root) return;
    to.push(this.#root);
    this.#show(root);
  }

  #step(root: Group): void {
    this.#past = [...this.#past, this.#root].slice(-UNDO_STEPS);
    this.#future = [];
    this.#show(root);
  }

  #show(root: Group): void {
    this.#root = root;
    this.#lastEdit = { id: '', time: 0 };
    this.forget();
    if (this.isChanged) writeStored(this.#key, { root, before: this.#past.at(-1), base: this.#base });
    this.#changed.emit();
  }
}

export function hasStoredDrafts(): boolean {
  return Object.keys(sessionStorage).some((key) => key.startsWith(KEY_PREFIX));
}

/** JSON has no NaN, which is what a number is until it is filled in. */
function writeStored(key: string, stored: Stored): void {
  try {
    sessionStorage.setItem(
      key,
      JSON.stringify(stored, (_, value) => (Number.isNaN(value) ? { isBlankNumber: true } : value)),
    );
  } catch {
    // A pasted list can be more than the browser will store. The draft then lasts while it is on screen.
  }
}

function readStored(key: string): Stored | null {
  return JSON.parse(sessionStorage.getItem(key) ?? 'null', (_, value) =>
    value?.isBlankNumber ? Number.NaN : value,
  );
}
