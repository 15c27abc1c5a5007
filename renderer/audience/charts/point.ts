/** One bar of a chart, or one point of its line. */
export interface Point {
  key: string;
  /** In full, as it is read out: "March 1997". */
  label: string;
  /** A shorter label for the axis. */
  tick?: string;
  value: number;
  isChosen?: boolean;
}
