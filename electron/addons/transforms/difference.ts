import { reversePatch, structuredPatch } from 'diff';
import type { ConfigDifference } from '#shared/addons/config-difference.ts';

const CONTEXT_LINES = 2;
/** Finding the shortest difference takes quadratic time. Past this, the file shows as replaced whole. */
const MAX_CHANGED_LINES = 3000;

/** A null text is a file that is not there. */
export function differenceOf(path: string, before: string | null, after: string | null): ConfigDifference {
  const [old, next] = [linesOf(before), linesOf(after)];
  const joined = (lines: string[]): string => lines.map((line) => `${line}\n`).join('');
  const patch = structuredPatch(path, path, joined(old), joined(next), '', '', {
    context: CONTEXT_LINES,
    maxEditLength: MAX_CHANGED_LINES,
  });
  const lines = [...old.map((line) => `-${line}`), ...next.map((line) => `+${line}`)];
  const whole = { oldStart: 1, oldLines: old.length, newStart: 1, newLines: next.length, lines };
  const arrival = before === null ? 'add' : 'replace';
  return { path, action: after === null ? 'remove' : arrival, hunks: patch?.hunks ?? [whole] };
}

export function reversed({ path, action, hunks }: ConfigDifference): ConfigDifference {
  const opposite = ({ add: 'remove', replace: 'replace', remove: 'add' } as const)[action];
  const patch = { oldFileName: path, newFileName: path, oldHeader: '', newHeader: '', hunks };
  const removalsFirst = (lines: string[]): string[] =>
    lines
      .join('\n')
      .concat('\n')
      .replace(/^((?:\+[^\n]*\n)+)((?:-[^\n]*\n)*)/gm, '$2$1')
      .split('\n')
      .slice(0, -1);
  const turned = reversePatch(patch).hunks.map((hunk) => ({ ...hunk, lines: removalsFirst(hunk.lines) }));
  return { path, action: opposite, hunks: turned };
}

function linesOf(text: string | null): string[] {
  return text?.trim().split(/\r\n|[\r\n]/) ?? [];
}
