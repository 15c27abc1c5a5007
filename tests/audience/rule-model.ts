// What each rule means, written plainly over objects, to hold the query engine against.
import { fold } from '#shared/audience/fold.ts';

const DAY = 86_400_000;

function inPeriod(time, { from, to } = {}, now) {
  const start = (moment) =>
    moment.daysAgo === undefined
      ? Date.parse(moment.day ?? moment.instant)
      : (Math.floor(now / DAY) - moment.daysAgo) * DAY;
  return (!from || time >= start(from)) && (!to || time <= start(to) + (to.instant ? 0 : DAY - 1));
}

function valuesOf(record, path) {
  const found = path
    .split('.')
    .reduce((value, key) => (Array.isArray(value) ? undefined : value?.[key]), record);
  return [found].flat().filter((value) => value !== undefined && typeof value !== 'object');
}

const numberOf = (value) => (/^-?\d+(\.\d+)?$/.test(value) ? Number(value) : Number.NaN);

function passes(value, test, now) {
  const [text, number] = [String(value), numberOf(value)];
  return {
    is: () => test.values.some((each) => String(each).toLowerCase() === text.toLowerCase()),
    contains: () => fold(text).includes(fold(test.text)),
    startsWith: () => fold(text).startsWith(fold(test.text)),
    endsWith: () => fold(text).endsWith(fold(test.text)),
    sortsBefore: () => text < test.text,
    sortsAfter: () => text > test.text,
    lt: () => number < test.value,
    le: () => number <= test.value,
    gt: () => number > test.value,
    ge: () => number >= test.value,
    between: () => number >= test.min && number <= test.max,
    during: () => /^\d{4}-\d\d-/.test(text) && inPeriod(Date.parse(text), test.period, now),
  }[test.op]();
}

/** `person` is a profile with its `events`; `now` is in milliseconds. */
export function holds(rule, person, now) {
  const chosen = ({ type, where }, period) =>
    person.events.filter(
      (event) =>
        (type ?? event.EventType) === event.EventType &&
        inPeriod(Date.parse(event.EventTime), period, now) &&
        (!where || holds(where, event, now)),
    );
  const timesOf = (...args) =>
    chosen(...args)
      .map(({ EventTime }) => Date.parse(EventTime))
      .sort((a, b) => a - b);

  return {
    all: () => rule.of.every((each) => holds(each, person, now)),
    any: () => rule.of.some((each) => holds(each, person, now)),
    not: () => !holds(rule.of, person, now),
    contact: () => person.ContactInformation.includes(rule.is),
    country: () => person.CountryCode === rule.is,
    search: () =>
      rule.text
        .split(' ')
        .every((word) => fold([person.Name, ...Object.values(person.Info)].join('\n')).includes(fold(word))),
    list: () =>
      rule.entries.some(
        (entry) => person.DeviceIds.includes(entry) || entry.toLowerCase() === person.Info.Email,
      ),
    field() {
      const values = valuesOf(person, rule.field);
      return rule.test.op === 'empty'
        ? values.every((value) => value === '')
        : values.some((value) => passes(value, rule.test, now));
    },
    did() {
      const { length } = chosen(rule.event, rule.period);
      if (rule.times === 'atMost')
        return length <= rule.count && (length > 0 || rule.count === 0 || rule.includingNone === true);
      return rule.times === 'exactly' ? length === rule.count : length >= rule.count;
    },
    total() {
      const numbers = chosen(rule.event, rule.period)
        .flatMap((event) => valuesOf(event, rule.field).map(numberOf))
        .filter(Number.isFinite);
      const sum = numbers.reduce((a, b) => a + b, 0);
      return (
        numbers.length > 0 &&
        passes((rule.measure === 'sum' ? sum : sum / numbers.length).toFixed(8), rule.test)
      );
    },
    occasion() {
      const time = timesOf(rule.event).at(rule.which === 'first' ? 0 : -1);
      return time !== undefined && inPeriod(time, rule.period, now);
    },
    sequence() {
      const starts = timesOf(rule.event, rule.period).slice(0, rule.fromFirst ? 1 : undefined);
      const gaps = starts.flatMap((start) =>
        timesOf(rule.next, rule.period).map((time) => (time - start) / 60_000),
      );
      return gaps.some((gap) => gap > 0 && gap >= (rule.minMinutes ?? 0) && gap <= rule.maxMinutes);
    },
  }[rule.kind]();
}
