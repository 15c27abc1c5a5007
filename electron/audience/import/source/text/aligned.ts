/** A stretch of positions, both ends included, that is blank on every line. */
export interface Gutter {
  from: number;
  to: number;
}

const MAX_LINE_LENGTH = 10_000;

/** The gaps between the columns of a table that is lined up with blanks. None if the text is no such table. */
export function findGutters(start: string): Gutter[] {
  // The last line may be cut short. Titles and footers have single blanks only.
  const lines = start
    .split('\n')
    .slice(0, -1)
    .filter((line) => /\S {2}/.test(line));
  const [first = ''] = lines;
  if (lines.length < 2 || first.length > MAX_LINE_LENGTH) return [];

  const gutters: Gutter[] = [];
  // From the first line's words, so that each column has a name or a value there.
  for (const { index, 0: blanks } of first.trimEnd().matchAll(/(?<=\S) +/g)) {
    const clear = Array.from(blanks, (_, offset) => index + offset).filter((at) =>
      lines.every((line) => (line[at] ?? ' ') === ' '),
    );
    const to = clear.at(-1);
    if (to === undefined) continue;
    const from = clear.findLast((at) => !clear.includes(at - 1)) ?? to;
    const isWiderSomewhere = lines.some((line) => line[from - 1] === ' ' || line[to + 1] === ' ');
    if (from < to || isWiderSomewhere) gutters.push({ from, to });
  }
  return gutters;
}

/** A line whose text runs across a gutter is given back whole, as no row of the table. */
export function cutAtGutters(line: string, gutters: Gutter[]): string[] {
  const cells: string[] = [];
  let start = 0;
  for (const { from, to } of gutters) {
    const blank = line.padEnd(to + 1).lastIndexOf(' ', to);
    if (blank < from) return [line];
    cells.push(line.slice(start, blank));
    start = blank;
  }
  return [...cells, line.slice(start)];
}
