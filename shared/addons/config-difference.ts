/** What a plan would do to one config file. */
export interface ConfigDifference {
  /** Relative to the site. */
  path: string;
  action: 'add' | 'replace' | 'remove';
  /** As in a unified diff: each line begins with `+`, `-` or a space. */
  hunks: { oldStart: number; oldLines: number; newStart: number; newLines: number; lines: string[] }[];
}

/** As a unified diff. */
export function describeDifference({ path, action, hunks }: ConfigDifference): string {
  return [
    `--- ${action === 'add' ? '/dev/null' : path}`,
    `+++ ${action === 'remove' ? '/dev/null' : path}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ]),
  ].join('\n');
}
