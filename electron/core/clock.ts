/** The only source of the current time, so that tests and `--now` can set it. */
export type Clock = () => Date;

export const systemClock: Clock = () => new Date();

export function fixedClock(instant: Date | string): Clock {
  return () => new Date(instant);
}
