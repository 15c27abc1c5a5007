import { fold } from '#shared/audience/fold.ts';

const ERASED = '[erased]';
const WORD = /[\p{L}\p{M}\p{N}]+/gu;
/** A shorter id or single name, such as 42 or Bo, is as likely to mean something else. */
const LEAST_LENGTH = 8;

/**
 * What tells people apart in a text: their emails, ids and names. Each is matched as a run of whole words,
 * whatever the case, accents and punctuation, so that `Åna Lind` is found in `ana_lind.csv`.
 */
export class Traces {
  readonly #whole = new Set<string>();
  /** By first word, the longest first. */
  readonly #runs = new Map<string, string[][]>();

  constructor(texts: Iterable<string>) {
    for (const text of texts) {
      if (text.length < LEAST_LENGTH && !/\S[@ ]\S/.test(text)) continue;
      const words = (text.match(WORD) ?? []).map(fold);
      const [first] = words;
      if (first === undefined) continue;
      this.#whole.add(fold(text));
      const runs = this.#runs.get(first) ?? [];
      this.#runs.set(first, runs);
      runs.push(words);
    }
    for (const runs of this.#runs.values()) runs.sort((a, b) => b.length - a.length);
  }

  /** Whether the text is one of them, and nothing more. */
  has(text: string): boolean {
    return this.#whole.has(fold(text.trim()));
  }

  areIn(text: string): boolean {
    return this.redact(text) !== text;
  }

  redact(text: string): string {
    const matches = [...text.matchAll(WORD)];
    const words = matches.map(([word]) => fold(word));
    let [redacted, end] = ['', 0];
    for (const [at, { index }] of matches.entries()) {
      // The end of mari.ana@example.com is not ana@example.com.
      if (index < end || /\w\.$/.test(text.slice(Math.max(0, index - 2), index))) continue;
      const run = this.#runs
        .get(words[at] ?? '')
        ?.find((each) => each.every((word, offset) => words[at + offset] === word));
      const last = run && matches[at + run.length - 1];
      if (!last) continue;
      redacted += text.slice(end, index) + ERASED;
      end = last.index + last[0].length;
    }
    return redacted + text.slice(end);
  }

  /** Redacts every text in a JSON value, and leaves its structure alone. */
  redactJson(json: string): string {
    return JSON.stringify(JSON.parse(json), (_, value) =>
      typeof value === 'string' ? this.redact(value) : value,
    );
  }
}

/** What is known of the people who are being erased. */
export interface Erased {
  /** Their emails, and their profile and device ids. */
  keys: Traces;
  /** The keys, and their names. */
  keysAndNames: Traces;
}
