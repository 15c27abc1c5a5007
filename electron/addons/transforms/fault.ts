import type { Element } from './tree.ts';

/** Stops a transform at one of its elements. */
export class TransformFault extends Error {
  readonly offset: number;

  constructor(at: Element, message: string) {
    super(message);
    this.offset = at.offset;
  }
}

/** The transform is sound, but the site's file lacks something that it builds on. */
export class Misfit extends TransformFault {
  readonly missing: string;

  constructor(at: Element, missing: string) {
    super(at, `${missing} is missing.`);
    this.missing = missing;
  }
}
