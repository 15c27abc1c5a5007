import { rawZip } from '../support/raw-zip.ts';

/** The ways in which valid input is damaged. Each takes a seeded `Random` first. */

const ODD_NUMBERS = `0 -0 -1 00 1.5 1e999 -1e999 1e-999 NaN Infinity 0x10 255 65536 2147483648 4294967296
  9007199254740993 99999999999999999999999 ٣ １２ 1,5 1. .5 0000-00-00 9999-12-31T23:59:59-14:00 2025-02-30
  +275760-09-13`.split(/\s+/);
const ODD_WORDS = 'null true constructor __proto__ toString hasOwnProperty length .. İ ß ǅ 𝒳'.split(' ');
const ODD_CHARACTERS = [
  ...'\0\t\n\r "\'`\\/%&<>()[]{}$*?|,;:=#@^~.-\x7f\x85\xa0\u0301\u2028\u202e\ufeff\uffff',
];
const ODD_PIECES = ['\ud800', '%00', '%ff', '%zz', '%2f', '&#0;', '&x;', '<!--', ']]>', '{{', '$&', '\\u12'];
const ODD_TEXTS = ['', ...ODD_NUMBERS, ...ODD_WORDS, ...ODD_CHARACTERS, ...ODD_PIECES];
const ODD_VALUES = [
  null,
  true,
  0,
  -1,
  0.5,
  2 ** 31,
  2 ** 53 - 1,
  1e308,
  -1e308,
  [],
  {},
  [null],
  [[]],
  { '': {} },
];

const oddText = (random) => random.pick(random.pick([ODD_NUMBERS, ODD_WORDS, ODD_TEXTS]));
const tokensOf = (text) => text.match(/[\p{L}_]+|\d+|./gsu) ?? [];

function spanIn(random, { length }, longest = 4) {
  const from = random.integer(0, Math.max(length - 1, 0));
  return [from, from + random.integer(1, longest)];
}

/** Cuts, drops, repeats, swaps or replaces members of a list. */
function damageList(random, list, oddMember, mostRepeats) {
  const [from, to] = spanIn(random, list);
  const [before, span, after] = [list.slice(0, from), list.slice(from, to), list.slice(to)];
  const other = list.slice(...spanIn(random, list));
  const repeats = random.chance(0.8) ? 2 : mostRepeats;
  return random
    .pick([
      () => [before],
      () => [before, after],
      () => [before, Array(repeats).fill(span).flat(), after],
      () => [before, after.slice(0, 2), span, after.slice(2)],
      () => [before, other, after],
      () => [before, [oddMember()], span, after],
      () => [before, [oddMember()], list.slice(from + 1)],
      () => [before, [oddMember()], list.slice(from + 1)],
    ])()
    .flat();
}

function repeatedly(random, value, damage) {
  const once = damage(value);
  return random.chance(0.35) ? repeatedly(random, once, damage) : once;
}

/** Replaces one match of a pattern. */
function replaceOne(random, text, pattern, replace) {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const another = () => matches[random.integer(0, matches.length - 1)][0];
  const { index, 0: found } = matches[random.integer(0, matches.length - 1)];
  return text.slice(0, index) + replace(found, another) + text.slice(index + found.length);
}

export function damageText(random, text) {
  return repeatedly(random, text, (each) =>
    random.chance(0.2) && /\d/.test(each)
      ? replaceOne(random, each, /\d+/g, () => random.pick(ODD_NUMBERS))
      : damageList(random, tokensOf(each), () => oddText(random), each.length > 20_000 ? 3 : 3000).join(''),
  );
}

export function damageBytes(random, content) {
  const bytes = Buffer.from(content);
  const [from, to] = spanIn(random, bytes, 40);
  const [before, span, after] = [bytes.subarray(0, from), bytes.subarray(from, to), bytes.subarray(to)];
  const overwritten = (value) => bytes.fill(value, from, Math.min(from + 4, to, bytes.length));
  return random.pick([
    () => before,
    () => Buffer.concat([before, after]),
    () => Buffer.concat([before, span, span, after]),
    () => Buffer.concat([before, after, span]),
    () => bytes.map((byte, at) => (at === from ? byte ^ (1 << random.integer(0, 7)) : byte)),
    () => bytes.map((byte, at) => (at === from ? byte ^ 0xff : byte)),
    () => overwritten(0),
    () => overwritten(0xff),
  ])();
}

function inOddEncoding(random, text) {
  const mark = Buffer.from(random.pick(['', 'efbbbf', 'fffe', 'feff', 'fffe0000']), 'hex');
  const body = random.pick([
    () => Buffer.from(text, 'latin1'),
    () => Buffer.from(text, 'utf16le'),
    () => Buffer.from(text, 'utf16le').swap16(),
    () => Buffer.from(text, 'utf16le').subarray(0, -1),
    () => Buffer.from(text.replaceAll('\n', '\r')),
    () => {
      const label = random.pick(['utf-7', 'utf-32', 'base64', 'hex', 'binary', 'gbk', ...ODD_WORDS]);
      return Buffer.from(
        text.replace(/^\ufeff?(<\?xml.*?\?>)?/, `<?xml version="1.0" encoding="${label}"?>`),
      );
    },
  ])();
  return Buffer.concat([mark, body]);
}

/** Still JSON, but with wrong types, odd values, and members that are missing, doubled or misnamed. */
export function damageValue(random, value) {
  const places = (each, put) => [
    [each, put],
    ...Object.keys(each instanceof Object ? each : {}).flatMap((key) =>
      places(each[key], (member) =>
        put(Array.isArray(each) ? each.with(Number(key), member) : { ...each, [key]: member }),
      ),
    ),
  ];
  return repeatedly(random, value, (whole) => {
    const all = places(whole, (each) => each);
    const anyPlace = () => all[random.integer(0, all.length - 1)];
    const [old, put] = anyPlace();
    const odd = () => (random.chance(0.5) ? random.pick(ODD_VALUES) : oddText(random));
    if (random.chance(0.3)) return put(random.pick([odd, odd, () => [old], () => anyPlace()[0]])());
    if (typeof old === 'string') return put(damageText(random, old));
    if (typeof old === 'number') return put(Number(random.pick(ODD_NUMBERS)));
    if (Array.isArray(old)) return put(damageList(random, old, odd, old.length > 20 ? 2 : 50));
    const oddMember = () => [oddText(random), odd()];
    return put(old ? Object.fromEntries(damageList(random, Object.entries(old), oddMember, 2)) : odd());
  });
}

const ENTITIES = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };
const unescaped = (text) => Object.entries(ENTITIES).reduce((all, [a, b]) => all.replaceAll(b, a), text);
const escaped = (text) => text.replace(/[<>&"]/g, (each) => ENTITIES[each]).replace(/[\0\uffff]/g, '');

/** Mostly still well formed, so that the damage reaches what reads the elements. */
function damageXml(random, xml) {
  const value = (old, another) =>
    random.pick([
      () => escaped(damageText(random, unescaped(old))),
      () => escaped(oddText(random)),
      another,
    ])();
  const element = (old, another) =>
    random.pick([() => '', () => old + old, another, () => `<x>${old}</x>`, () => old + another()])();
  const changes = [
    [/(?<=>)[^<>]+(?=<\/)/g, value],
    [/(?<=>)[^<>]{30,}(?=<\/)/g, value],
    [/(?<==")[^"]*(?=")/g, value],
    [/ [\w:]+="[^"]*"/g, () => ''],
    [/<[\w.:]+[^<>]*\/>|<([\w.:]+)[^<>]*>[^<]*<\/\1>/g, element],
  ].filter(([pattern]) => xml.search(pattern) >= 0);
  const names = [...new Set(xml.match(/(?<=<\/)[\w.:]+/g))];
  return repeatedly(random, xml, (each) => {
    if (changes.length > 0 && random.chance(0.85)) return replaceOne(random, each, ...random.pick(changes));
    const name = random.pick([...names, 'x']);
    return replaceOne(random, each, new RegExp(`<${name}[ >].*?</${name}>`, 'gs'), element);
  });
}

/** `content` is text, bytes, JSON as a plain object or list, or a zip as a Map of its entries. */
export function damageFile(random, content) {
  if (content instanceof Map) return damageZip(random, content);
  if (Buffer.isBuffer(content)) return repeatedly(random, content, (each) => damageBytes(random, each));
  const text = typeof content === 'string' ? content : JSON.stringify(content, null, 1);
  if (random.chance(0.08)) return inOddEncoding(random, text);
  if (random.chance(0.08)) return damageBytes(random, text);
  if (random.chance(0.15)) return Buffer.from(damageText(random, text));
  if (text !== content) return Buffer.from(JSON.stringify(damageValue(random, content)));
  return Buffer.from((/^\ufeff?</.test(text) ? damageXml : damageText)(random, text));
}

/** The bytes of what `damageFile` takes, undamaged. */
export function bytesOf(content) {
  if (content instanceof Map) return rawZip([...content].map(([name, each]) => [name, bytesOf(each)]));
  const isPlain = typeof content === 'string' || Buffer.isBuffer(content);
  return Buffer.from(isPlain ? content : JSON.stringify(content));
}

/** Damages the container, its list of entries, or what is in one of them. */
function damageZip(random, contents) {
  if (random.chance(0.1)) return damageFile(random, bytesOf(contents));
  const entries = [...contents].map(([name, content]) => [name, bytesOf(content)]);
  const entry = random.weighted(entries, ([, { length }]) => Math.sqrt(length));
  if (random.chance(0.05)) return rawZip(damageList(random, entries, () => [oddText(random), ''], 3));
  if (random.chance(0.05)) entry[0] = damageText(random, entry[0]);
  else if (random.chance(0.03)) entry[2] = { size: random.pick([0, 1, 2 ** 31, 2 ** 32 - 1]) };
  else entry[1] = damageFile(random, contents.get(entry[0]));
  return rawZip(entries);
}
