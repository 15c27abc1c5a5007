import type { Bench } from './bench.ts';

/** `faster`: the peer's figure is at least this many times ours. `within`: ours is at most this many times the peer's. */
type Target = { faster: number; than: string } | { within: number; of: string };

export interface Figures {
  /** Null where the data is absent. */
  ours: number | null;
  /** Null where the peer cannot run. `note` then says why. */
  peer: number | null;
  /** What else a reader should know, such as cold figures. */
  note?: string;
}

/** One line of the table. Each file in `rows/` exports a row, or a list of them, as its default. */
export interface Row {
  name: string;
  target: Target;
  /** Default: ms. */
  unit?: string;
  measure(bench: Bench): Promise<Figures>;
}

export function judge({ name, target }: Row, { ours, peer }: Figures) {
  const isRace = 'faster' in target;
  const ratio = ours === null || peer === null ? null : isRace ? peer / ours : ours / peer;
  return {
    name,
    ours: ours === null ? null : rounded(ours),
    peer: peer === null ? null : rounded(peer),
    ratio: ratio === null ? null : rounded(ratio),
    target: isRace
      ? `${target.faster} times as fast as ${target.than}`
      : `within ${target.within} times ${target.of}`,
    met: ratio !== null && (isRace ? ratio >= target.faster : ratio <= target.within),
  };
}

export const rounded = (figure: number): number =>
  figure >= 100 ? Math.round(figure) : Number(figure.toPrecision(3));
