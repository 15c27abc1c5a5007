import type { Json } from '#shared/json.ts';
import { arrayIn, isBag, readJson, shallow, textOf, writeJson } from './json.ts';
import type { Watch } from './watch.ts';

type Dynamic = string | null;

export const leavesOf = (json: Dynamic): Json[] =>
  ([readJson(json ?? 'null')] as unknown[]).flat(Infinity) as Json[];

/** Each takes and gives JSON text. */
export function dynamicFunctions(watch: Watch) {
  function parse(text: string): Dynamic {
    shallow(text, watch);
    try {
      return text === '' ? null : writeJson(readJson(text));
    } catch {
      return JSON.stringify(text);
    }
  }

  function indexIn(array: Dynamic, element: Dynamic): number | undefined {
    return arrayIn(array)?.findIndex((each) => writeJson(each) === element);
  }

  function keysOf(bag: Dynamic): string[] | undefined {
    const value = readJson(bag ?? 'null');
    return isBag(value) ? Object.keys(value) : undefined;
  }

  return {
    parse_json: parse,
    todynamic: parse,
    flatten: (json: Dynamic) => JSON.stringify(leavesOf(json)),
    array_length: (array: Dynamic) => arrayIn(array)?.length ?? null,
    array_index_of: (array: Dynamic, element: Dynamic) => indexIn(array, element) ?? null,
    set_has_element(array: Dynamic, element: Dynamic) {
      const index = indexIn(array, element);
      return index === undefined ? null : index >= 0;
    },
    array_concat(...arrays: Dynamic[]) {
      const given = arrays.filter((array) => array?.startsWith('['));
      const insides = given.map((array) => array?.slice(1, -1)).filter(Boolean);
      return given.length > 0 ? `[${insides.join(',')}]` : null;
    },
    pack_array: (...elements: Dynamic[]) =>
      shallow(`[${elements.map((each) => each ?? 'null').join(',')}]`, watch),
    bag_pack(...parts: Dynamic[]) {
      const entries = new Map(parts.flatMap((key, at) => (at % 2 ? [] : [[key, parts[at + 1] ?? 'null']])));
      return shallow(
        `{${Array.from(entries, ([key, value]) => `${JSON.stringify(key)}:${value}`).join(',')}}`,
        watch,
      );
    },
    bag_keys: (bag: Dynamic) => writeJson(keysOf(bag)),
    bag_has_key(bag: Dynamic, key: string) {
      if (key.startsWith('$.') || key.startsWith('$['))
        throw watch.refusal('A JSON path in bag_has_key() is not supported.');
      return keysOf(bag)?.includes(key) ?? false;
    },
    strcat_array(array: Dynamic, delimiter: string) {
      const texts = (arrayIn(array) ?? [readJson(array ?? 'null')]).map(textOf);
      watch.allow((texts.length - 1) * delimiter.length);
      return texts.join(delimiter);
    },
  };
}

/** What `mv-expand` makes of one value. Anything but an array or a bag stays one row, also null. */
export function elementsOf(json: Dynamic, asPairs: boolean): Json[] {
  const value = readJson(json ?? 'null');
  if (isBag(value))
    return Object.entries(value).map(([key, each]) => (asPairs ? [key, each] : { [key]: each }));
  return Array.isArray(value) ? value : [value];
}
