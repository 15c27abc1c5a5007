import { Emitter } from '#shared/emitter.ts';

export type TextField = 'Name' | 'Description';

/** Which text is being edited in place. A command starts it, and the place that shows the text follows. */
export class InlineEditing {
  readonly #changed = new Emitter();
  #current: { SegmentId: string; field: TextField } | null = null;

  readonly subscribe = this.#changed.subscribe;

  isOn(SegmentId: string, field: TextField): boolean {
    return this.#current?.SegmentId === SegmentId && this.#current.field === field;
  }

  start(SegmentId: string, field: TextField): void {
    this.#current = { SegmentId, field };
    this.#changed.emit();
  }

  stop(SegmentId: string, field: TextField): void {
    if (!this.isOn(SegmentId, field)) return;
    this.#current = null;
    this.#changed.emit();
  }
}
