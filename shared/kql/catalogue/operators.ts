/** What may follow a pipe. */
export const OPERATORS: readonly string[] = [
  'where',
  'filter',
  'extend',
  'project',
  'project-away',
  'project-rename',
  'summarize',
  'count',
  'distinct',
  'sort',
  'order',
  'top',
  'take',
  'limit',
  'sample',
  'join',
  'union',
  'mv-expand',
];

/** What a statement may begin with, besides a name. */
export const STATEMENTS: readonly string[] = ['let', 'datatable', 'print', 'union'];

/** Each respects case in the plan. In a query it ignores case, unless `_cs` follows. */
export const TEXT_TESTS = ['contains', 'startswith', 'endswith', 'has', 'hasprefix', 'hassuffix'] as const;
export type TextTest = (typeof TEXT_TESTS)[number];

/** What may stand between two values. */
export const SCALAR_OPERATORS: readonly string[] = [
  ...'+ - * / % == != <> < <= > >= and or between !between in !in in~ !in~ =~ !~ has_any has_all'.split(' '),
  'matches regex',
  ...TEXT_TESTS.flatMap((test) => [test, `!${test}`, `${test}_cs`, `!${test}_cs`]),
];
