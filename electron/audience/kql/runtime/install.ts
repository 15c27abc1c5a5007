import type { Database } from '#core/database/database.ts';
import { convert } from '#shared/kql/values/convert.ts';
import type { KqlType, Scalar } from '#shared/kql/values/types.ts';
import { accumulators } from './aggregates.ts';
import { calendarFunctions } from './calendar.ts';
import { dynamicFunctions, elementsOf } from './dynamic.ts';
import { writeJson } from './json.ts';
import { extremeFunctions, numberFunctions } from './numbers.ts';
import { patternFunctions } from './patterns.ts';
import { textFunctions } from './text.ts';
import { Watch } from './watch.ts';

type Implementation = (...args: never) => Scalar | boolean;

/** What a call costs the watch, besides the length of its texts. */
const WORK_OF_CALL = 100;
const OPTIONS = { varargs: true, safeIntegers: true, deterministic: true };

/** These give null if any argument is null. */
const strictFunctions = (watch: Watch) => ({
  ...textFunctions(watch),
  ...patternFunctions(watch),
  ...calendarFunctions,
  ...numberFunctions,
  /** SQLite turns an integer that overflows into a real. */
  whole(value: bigint | number) {
    if (typeof value === 'number')
      throw watch.tooLarge('The query makes an integer or a timespan that does not fit in 64 bits.');
    return value;
  },
});

const lenientFunctions = (watch: Watch) => ({
  ...dynamicFunctions(watch),
  ...extremeFunctions,
  convert: (value: Scalar, from: KqlType, to: KqlType) => convert(value, from, to),
});

export type RuntimeFunction =
  keyof ReturnType<typeof strictFunctions> | keyof ReturnType<typeof lenientFunctions>;
export type RuntimeAggregate = keyof ReturnType<typeof accumulators>;

const watches = new WeakMap<Database, Watch>();

/** Gives a connection the functions that compiled KQL calls, all named `kql_…`, and answers with their watch. */
export function installRuntime(db: Database): Watch {
  const installed = watches.get(db);
  if (installed) return installed;
  const watch = new Watch();
  watches.set(db, watch);

  function spendOn(args: Scalar[]): void {
    let work = WORK_OF_CALL;
    for (const arg of args) if (typeof arg === 'string') work += arg.length;
    watch.spend(work);
  }

  function define(functions: Record<string, Implementation>, isStrict: boolean): void {
    for (const [name, implementation] of Object.entries(functions)) {
      db.function(`kql_${name}`, OPTIONS, (...args: Scalar[]) => {
        spendOn(args);
        const result = isStrict && args.includes(null) ? null : implementation(...(args as never));
        if (typeof result !== 'string') return typeof result === 'boolean' ? BigInt(result) : result;
        watch.allow(result.length);
        watch.spend(result.length);
        return result;
      });
    }
  }
  define(strictFunctions(watch), true);
  define(lenientFunctions(watch), false);

  for (const [name, start] of Object.entries(accumulators(watch))) {
    db.aggregate(`kql_${name}`, {
      ...OPTIONS,
      start,
      step(state, ...args: unknown[]) {
        spendOn(args as Scalar[]);
        state.add(...(args as never[]));
      },
      result: (state) => state.result(),
    });
  }

  // An array of rows for json_each, each an array with the JSON text of every expanded value.
  db.function('kql_expand', OPTIONS, (asPairs: Scalar, limit: Scalar, ...values: Scalar[]) => {
    spendOn(values);
    const lists = values.map((json) => elementsOf(json as string | null, Boolean(asPairs)));
    const length = Math.min(Number(limit), Math.max(...lists.map((list) => list.length)));
    watch.allow(length * lists.length);
    return JSON.stringify(Array.from({ length }, (_, row) => lists.map((list) => writeJson(list[row]))));
  });

  db.function('kql_go_on', () => {
    watch.check();
    return 1;
  });
  return watch;
}
