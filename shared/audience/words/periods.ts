import { boundsOf, type Moment, type Period } from '../period.ts';
import { sayDay, sayInstant, type Voice } from './voice.ts';

export const MINUTES_IN = { day: 1440, hour: 60, minute: 1 };
export type TimeUnit = keyof typeof MINUTES_IN;

/** The largest unit in which all these lengths are whole. */
export function unitFor(...minutes: number[]): TimeUnit {
  const fits = (unit: TimeUnit): boolean => minutes.every((each) => !(each % MINUTES_IN[unit]));
  return (['day', 'hour'] as const).find(fits) ?? 'minute';
}

export function sayMinutes({ locale }: Voice, minutes: number): string {
  const unit = unitFor(minutes);
  return (minutes / MINUTES_IN[unit]).toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' });
}

export function sayPeriod(voice: Voice, { from, to }: Period): string {
  const { say } = voice;
  if (from && 'daysAgo' in from && to && 'daysAgo' in to && to.daysAgo === 0)
    return from.daysAgo === 0 ? say('words.today') : say('words.lastDays', { count: from.daysAgo });
  if (from && to) return say('words.fromTo', { from: sayMoment(voice, from), to: sayMoment(voice, to) });
  if (from) return say('words.since', { from: sayMoment(voice, from) });
  return to ? say('words.until', { to: sayMoment(voice, to) }) : say('words.ever');
}

function sayMoment(voice: Voice, moment: Moment): string {
  if ('day' in moment) return sayDay(voice, moment.day);
  if ('instant' in moment) return sayInstant(voice, moment.instant);
  return voice.say(moment.daysAgo === 0 ? 'words.today' : 'words.daysAgo', { count: moment.daysAgo });
}

/** The first and the last instant of a period, as it stands now. Null if it has no end at all. */
export function sayBounds(voice: Voice, period: Period, now: Date): string | null {
  const { start, end } = boundsOf(period, now);
  const [from, to] = [start, end === null ? null : end - 1].map((time) =>
    time === null ? null : sayInstant(voice, time),
  );
  const say = (key: string): string =>
    voice.say('facts.period', { bounds: voice.say(`bounds.${key}`, { from, to }) });
  if (start !== null && end !== null) return say(start < end ? 'between' : 'backwards');
  if (from) return say('from');
  return to ? say('to') : null;
}
