export interface Cell {
  line: number;
  text: string;
}

/** What a column's values say about which of two spellings it uses. */
type Verdict<Spelling> =
  /** No value reads differently in the two. */
  | { kind: 'indifferent' }
  | { kind: 'proven'; spelling: Spelling; by: Cell }
  /** Values read differently, and either nothing tells which is meant or they contradict each other. */
  | { kind: 'open'; example: Cell; isMixed: boolean };

/** Reads each value of a column in two ways, such as day first and month first, and keeps the score. */
export class SpellingPoll<Spelling extends string> {
  readonly spellings: readonly [Spelling, Spelling];
  readonly #parse: (text: string, spelling: Spelling) => number | null;
  /** For each spelling, the first value that only it can read. */
  readonly #proofs = new Map<Spelling, Cell>();
  #firstTwoWay: Cell | null = null;
  readable = 0;

  constructor(
    spellings: readonly [Spelling, Spelling],
    parse: (text: string, spelling: Spelling) => number | null,
  ) {
    this.spellings = spellings;
    this.#parse = parse;
  }

  /** Whether either spelling can read the value. */
  add(text: string, line: number): boolean {
    const [a, b] = this.spellings;
    const [asA, asB] = [this.#parse(text, a), this.#parse(text, b)];
    if (asA === null && asB === null) return false;
    this.readable++;
    if (asA === null || asB === null) {
      const spelling = asA === null ? b : a;
      if (!this.#proofs.has(spelling)) this.#proofs.set(spelling, { line, text });
    } else if (asA !== asB) this.#firstTwoWay ??= { line, text };
    return true;
  }

  verdict(): Verdict<Spelling> {
    const [proof, contradiction] = this.#proofs;
    if (proof && !contradiction) return { kind: 'proven', spelling: proof[0], by: proof[1] };
    if (this.#firstTwoWay) return { kind: 'open', example: this.#firstTwoWay, isMixed: proof !== undefined };
    return { kind: 'indifferent' };
  }
}
