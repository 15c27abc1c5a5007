import { type Matcher, RE2JS } from 're2js';
import type { Watch } from './watch.ts';

const MAX_CACHED_PATTERNS = 32;
/** One search cannot be stopped. It takes at most the text's length times the pattern's size in steps. */
const MAX_STEPS = 20_000_000;

export function patternFunctions(watch: Watch) {
  const compiled = new Map<string, RE2JS>();

  function prepare(pattern: string, text: string): RE2JS {
    const program = compiled.get(pattern) ?? RE2JS.compile(pattern);
    if (!compiled.has(pattern) && compiled.size >= MAX_CACHED_PATTERNS) compiled.clear();
    compiled.set(pattern, program);
    const steps = text.length * program.programSize();
    if (steps > MAX_STEPS) throw watch.tooLarge('A text is too long for a regular expression of this size.');
    watch.spend(steps);
    return program;
  }

  function firstMatch(pattern: string, text: string): Matcher | undefined {
    const matcher = prepare(pattern, text).matcher(text);
    return matcher.find() ? matcher : undefined;
  }

  const groupOf = (matcher: Matcher, group: number): string =>
    (group >= 0 && group <= matcher.groupCount() && matcher.group(group)) || '';

  /** As in Kusto, what is trimmed is the whole run of matches. */
  const trimStart = (pattern: string, text: string): string =>
    text.slice(firstMatch(`\\A(?:${pattern})+`, text)?.end() ?? 0);
  const trimEnd = (pattern: string, text: string): string =>
    text.slice(0, firstMatch(`(?:${pattern})+\\z`, text)?.start());

  return {
    matches: (text: string, pattern: string) => prepare(pattern, text).test(text),
    extract(pattern: string, group: bigint, text: string) {
      const matcher = firstMatch(pattern, text);
      return matcher ? groupOf(matcher, Number(group)) : '';
    },
    trim: (pattern: string, text: string) => trimEnd(pattern, trimStart(pattern, text)),
    trim_start: trimStart,
    trim_end: trimEnd,
    replace_regex(text: string, pattern: string, rewrite: string) {
      const matcher = prepare(pattern, text).matcher(text);
      let result = '';
      let end = 0;
      let hasMatched = false;
      while (matcher.find()) {
        watch.spend(text.length - end + rewrite.length);
        // RE2 takes no empty match right after another match.
        if (hasMatched && matcher.end() === end) continue;
        result += text.slice(end, matcher.start());
        for (const piece of rewrite.split(/(\\[\d\\])/)) {
          result += /^\\\d$/.test(piece) ? groupOf(matcher, Number(piece[1])) : piece.replace('\\\\', '\\');
          watch.allow(result.length);
        }
        end = matcher.end();
        hasMatched = true;
      }
      return result + text.slice(end);
    },
  };
}
