import { RE2JS, RE2JSException } from 're2js';
import { KQL_LIMITS } from '../limits.ts';

/** Why a regular expression cannot be used. RE2 matches in linear time, whatever the pattern. */
export function faultOfPattern(pattern: string): string | undefined {
  const tooLarge = 'The regular expression is too large.';
  // Each repeat count may multiply the pattern, so the size is estimated before it is built.
  const repeats = Array.from(pattern.matchAll(/\{(?:\d+,)?(\d+),?\}/g), ([, times]) => Number(times));
  const estimate = repeats.reduce((sum, times) => sum + times, pattern.length);
  if (estimate > KQL_LIMITS.patternSize) return tooLarge;
  try {
    return RE2JS.compile(pattern).programSize() > KQL_LIMITS.patternSize ? tooLarge : undefined;
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    return `This is no regular expression of RE2's dialect: ${error.message.replace('error parsing regexp: ', '')}.`;
  }
}
