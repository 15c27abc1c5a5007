import type { Scalar } from '#shared/kql/values/types.ts';
import { arrayIn, shallow } from './json.ts';
import type { Watch } from './watch.ts';

/** One group's running state. */
interface Accumulator {
  add(...args: never[]): void;
  result(): Scalar;
}

/** The aggregates that SQLite lacks, or would compute in floating point. */
export function accumulators(watch: Watch) {
  function list(isSet: boolean): Accumulator {
    const elements: string[] = [];
    const seen = new Set<string>();
    let length = 0;
    return {
      // An array adds its elements, as in Kusto.
      add(json: string | null, maxSize: bigint | null = null) {
        for (const element of arrayIn(json)?.map((each) => JSON.stringify(each)) ?? [json ?? 'null']) {
          if (element === 'null' || seen.has(element) || (maxSize !== null && elements.length >= maxSize))
            continue;
          length += element.length + 1;
          watch.allow(length);
          watch.hold(1);
          elements.push(element);
          if (isSet) seen.add(element);
        }
      },
      result() {
        watch.hold(-elements.length);
        return shallow(`[${elements.join(',')}]`, watch);
      },
    };
  }

  function extremeRow(sign: 1 | -1): Accumulator {
    let best: { key: Scalar; value: Scalar } | undefined;
    return {
      add(key: Scalar, value: Scalar) {
        if (!best || (key !== null && (best.key === null || compare(key, best.key) === sign)))
          best = { key, value };
      },
      result: () => best?.value ?? null,
    };
  }

  function mean(): Accumulator {
    let [sum, count] = [0n, 0n];
    return {
      add(ticks: bigint | null) {
        sum += ticks ?? 0n;
        count += ticks === null ? 0n : 1n;
      },
      result: () => (count > 0n ? sum / count : null),
    };
  }

  /** By nearest rank. */
  function percentile(): Accumulator {
    const values: (bigint | number)[] = [];
    let percent = 0;
    return {
      add(value: bigint | number | null, wanted: number) {
        if (value === null) return;
        watch.hold(1);
        values.push(value);
        percent = wanted;
      },
      result() {
        watch.hold(-values.length);
        const sorted =
          typeof values[0] === 'bigint'
            ? new BigInt64Array(values as bigint[])
            : new Float64Array(values as number[]);
        return sorted.sort()[Math.max(0, Math.ceil((percent * values.length) / 100) - 1)] ?? null;
      },
    };
  }

  return {
    make_list: () => list(false),
    make_set: () => list(true),
    arg_min: () => extremeRow(-1),
    arg_max: () => extremeRow(1),
    avg: mean,
    percentile,
  };
}

/** In SQLite's order, which for text is that of its bytes. */
function compare(a: NonNullable<Scalar>, b: NonNullable<Scalar>): number {
  if (typeof a === 'string' && typeof b === 'string') return Buffer.compare(Buffer.from(a), Buffer.from(b));
  return a < b ? -1 : Number(a > b);
}
