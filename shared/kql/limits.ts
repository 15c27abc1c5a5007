/** Each is stated in docs/limits.md. */
export const KQL_LIMITS = {
  queryLength: 20_000,
  nesting: 100,
  /** Operators and terms count once for every use of the `let` that holds them. */
  operators: 200,
  terms: 10_000,
  columns: 200,
  patternSize: 2_000,
  /** In characters, of one string or dynamic value that a query makes. */
  valueLength: 1_000_000,
  resultLength: 32_000_000,
  /** In memory at one time, for `percentile`, `make_list` and `make_set`. */
  heldValues: 3_000_000,
  /** Of memory, taken from when a query first makes a long value. */
  megabytes: 500,
  timeMs: 10_000,
} as const;
