import stringWidth from 'string-width';
import { fractionDone, type Progress } from '#shared/jobs.ts';

type Cell = string | number | boolean | null | undefined;

export interface Streams {
  stdout: { write(text: string): unknown };
  stderr: { write(text: string): unknown; isTTY?: boolean; columns?: number };
}

const BAR_WIDTH = 24;

/** Names come from users' files, and must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

/** JSON may hold the 8-bit escapes as they are, and some terminals obey them. */
function printableJson(value: unknown): string {
  const escaped = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;
  return String(JSON.stringify(value)).replace(/[\x7f-\x9f]/g, escaped);
}

function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Lines up rows under their headings. A column of numbers is aligned to the right. */
export function table<Row>(rows: readonly Row[], columns: Record<string, (row: Row) => Cell>): string {
  const laidOut = Object.entries(columns).map(([heading, cellOf]) => {
    const values = rows.map(cellOf);
    const texts = [heading, ...values.map((value) => oneLine(String(value ?? '')))];
    const width = texts.reduce((widest, text) => Math.max(widest, stringWidth(text)), 0);
    const isNumeric = values.length > 0 && values.every((value) => typeof value === 'number');
    return texts.map((text) => {
      const padding = ' '.repeat(width - stringWidth(text));
      return isNumeric ? padding + text : text + padding;
    });
  });
  const lineAt = (index: number): string =>
    laidOut
      .map((column) => column[index])
      .join('  ')
      .trimEnd();
  return Array.from({ length: rows.length + 1 }, (_, index) => lineAt(index)).join('\n');
}

/** Labels with their values, less those that have none. A value's further lines cannot pass for a label. */
export function labelled(facts: Record<string, string | null>): string {
  const width = Math.max(...Object.keys(facts).map(({ length }) => length)) + 2;
  return Object.entries(facts)
    .flatMap(([label, value]) =>
      value ? label.padEnd(width) + value.replace(/\r?\n/g, `\n${' '.repeat(width)}`) : [],
    )
    .join('\n');
}

/** `count(1, 'profile')` is "1 profile"; `count(1200, 'profile')` is "1,200 profiles". */
export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

/** Results go to stdout and everything else to stderr, so that `--json` can be piped. */
export class Output {
  readonly #streams: Streams;
  readonly #isJson: () => boolean;
  #showsStatus = false;

  constructor(streams: Streams, isJson: () => boolean) {
    this.#streams = streams;
    this.#isJson = isJson;
  }

  result<Value>(value: Value, describe: (value: Value) => string): void {
    this.clearStatus();
    this.#streams.stdout.write(`${this.#isJson() ? printableJson(value) : printable(describe(value))}\n`);
  }

  note(text: string): void {
    this.clearStatus();
    this.#streams.stderr.write(`${printable(text)}\n`);
  }

  warn(text: string): void {
    this.note(`warning: ${text}`);
  }

  failure(error: { code: string; message: string }): void {
    if (this.#isJson()) this.result({ error }, String);
    else this.note(`error: ${error.message}`);
  }

  progress(progress: Progress): void {
    const fraction = fractionDone(progress);
    const filled = '█'.repeat(Math.round((fraction ?? 0) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    const bar = fraction === null ? '' : `${filled} ${String(Math.floor(fraction * 100)).padStart(3)}% `;
    this.status(`${bar}${progress.step} ${progress.subject ?? ''}`);
  }

  /** One line that the next output replaces. Only a terminal gets it. */
  status(text: string): void {
    const { stderr } = this.#streams;
    if (!stderr.isTTY) return;
    stderr.write(`\r\x1b[K${oneLine(text).slice(0, (stderr.columns || 80) - 1)}`);
    this.#showsStatus = true;
  }

  clearStatus(): void {
    if (this.#showsStatus) this.#streams.stderr.write('\r\x1b[K');
    this.#showsStatus = false;
  }
}
