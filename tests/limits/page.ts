import { readFileSync } from 'node:fs';

const UNITS = { KB: 2 ** 10, MB: 2 ** 20, GB: 2 ** 30, s: 1, min: 60, h: 3600, days: 86_400 };

/** The rows of docs/limits.md, with each figure in bytes, seconds or as a count. */
export function statedLimits() {
  const rows = readFileSync('docs/limits.md', 'utf8').match(/^\| (?!What \|).*/gm);
  return rows.map((row) => {
    const [what, figure, outcome] = row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
    const [, digits, unit] = /^([\d,]+)(?: (KB|MB|GB|s|min|h|days))?$/.exec(figure);
    const size = Number(digits.replaceAll(',', '')) * (UNITS[unit] ?? 1);
    return { what, figure, size, outcome: outcome.replaceAll('`', '') };
  });
}
