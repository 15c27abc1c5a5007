import type { KqlType } from '../values/types.ts';

const BIN = 'long long > long; real real > real; timespan timespan > timespan; datetime timespan > datetime';
const EXTREME =
  'int int… > int; long long… > long; real real… > real; datetime datetime… > datetime; timespan timespan… > timespan';
const CALENDAR_BOUND = 'datetime long? > datetime';

/** The signatures of the scalar functions, as signature.ts reads them. */
const FUNCTIONS = {
  not: 'bool > bool',
  isnull: 'any > bool',
  isnotnull: 'any > bool',
  isempty: 'printed > bool',
  isnotempty: 'printed > bool',
  // The binder gives these two the common type of their branches.
  case: 'bool any any… > same',
  coalesce: 'any any… > same',

  strlen: 'text > long',
  tolower: 'text > string',
  toupper: 'text > string',
  substring: 'text long long? > string',
  strcat: 'printed… > string',
  strcat_delim: 'string printed printed… > string',
  strcat_array: 'dynamic string > string',
  strcmp: 'text text > long',
  split: 'text string long? > dynamic',
  indexof: 'text text long? > long',
  countof: 'text string > long',
  replace_string: 'text string string > string',
  replace_regex: 'text pattern rewrite > string',
  extract: 'pattern long text > string',
  trim: 'pattern text > string',
  trim_start: 'pattern text > string',
  trim_end: 'pattern text > string',
  url_decode: 'text > string',
  parse_url: 'text > dynamic',

  abs: 'long > long; real > real; timespan > timespan',
  sign: 'real > real',
  round: 'int digits? > int; long digits? > long; real digits? > real',
  ceiling: 'int > int; long > long; real > real',
  bin: BIN,
  floor: BIN,
  sqrt: 'real > real',
  pow: 'real real > real',
  exp: 'real > real',
  log: 'real > real',
  log2: 'real > real',
  log10: 'real > real',
  min_of: EXTREME,
  max_of: EXTREME,

  now: 'timespan? > datetime',
  ago: 'timespan > datetime',
  startofday: CALENDAR_BOUND,
  startofweek: CALENDAR_BOUND,
  startofmonth: CALENDAR_BOUND,
  startofyear: CALENDAR_BOUND,
  endofday: CALENDAR_BOUND,
  endofweek: CALENDAR_BOUND,
  endofmonth: CALENDAR_BOUND,
  endofyear: CALENDAR_BOUND,
  getyear: 'datetime > int',
  getmonth: 'datetime > int',
  monthofyear: 'datetime > int',
  week_of_year: 'datetime > int',
  dayofyear: 'datetime > int',
  dayofmonth: 'datetime > int',
  dayofweek: 'datetime > timespan',
  hourofday: 'datetime > int',
  datetime_part: 'part datetime > int',
  datetime_add: 'period long datetime > datetime',
  datetime_diff: 'period datetime datetime > long',
  make_datetime: 'long long long > datetime; long long long long long real? > datetime',
  make_timespan: 'long long long? > timespan; long long long long > timespan',
  format_datetime: 'datetime format > string',
  format_timespan: 'timespan format > string',
  unixtime_seconds_todatetime: 'real > datetime',
  unixtime_milliseconds_todatetime: 'real > datetime',

  parse_json: 'string > dynamic; dynamic > dynamic',
  todynamic: 'string > dynamic; dynamic > dynamic',
  array_length: 'dynamic > long',
  array_concat: 'dynamic… > dynamic',
  array_index_of: 'dynamic packed > long',
  set_has_element: 'dynamic packed > bool',
  pack_array: 'packed… > dynamic',
  bag_pack: 'string any… > dynamic',
  bag_keys: 'dynamic > dynamic',
  bag_has_key: 'dynamic string > bool',
} as const;

export type FunctionName = keyof typeof FUNCTIONS;

export const CASTS: Record<string, KqlType> = {
  tobool: 'bool',
  toboolean: 'bool',
  toint: 'int',
  tolong: 'long',
  toreal: 'real',
  todouble: 'real',
  tostring: 'string',
  todatetime: 'datetime',
  totimespan: 'timespan',
  toguid: 'guid',
};

/** Every function that a query may call, also those that the binder turns into something else. */
export const CALLABLE: Record<string, string> = {
  ...FUNCTIONS,
  ...Object.fromEntries(Object.entries(CASTS).map(([name, type]) => [name, `any > ${type}`])),
  toguid: 'text > guid',
  iff: 'bool any any > same',
  iif: 'bool any any > same',
  toscalar: 'any > same',
};

/** Their result takes the name of their first argument, unless it is given one. */
export const NAME_KEEPERS: ReadonlySet<string> = new Set([
  ...Object.keys(CASTS),
  ...'abs bin ceiling exp floor log log2 log10 pow round sqrt'.split(' '),
  ...'format_datetime format_timespan parse_json split startofday todynamic'.split(' '),
]);

/** Their result can be many times longer than any one thing that they are given. */
export const GROWERS: ReadonlySet<string> = new Set([
  ...'strcat strcat_delim strcat_array replace_string replace_regex array_concat pack_array bag_pack'.split(
    ' ',
  ),
  ...'make_list make_list_if make_set make_set_if'.split(' '),
]);

const CLOCK_UNITS = ['hour', 'minute', 'second', 'millisecond', 'microsecond', 'nanosecond'] as const;
export const PERIODS = ['year', 'quarter', 'month', 'week', 'day', ...CLOCK_UNITS] as const;
export const PARTS = [
  'year',
  'quarter',
  'month',
  'week_of_year',
  'day',
  'dayofyear',
  ...CLOCK_UNITS,
] as const;

/** The specifiers of a format. What stands between them is kept, if it is a delimiter. */
export const FORMAT_SPECIFIERS = {
  datetime: /yyyy|yy?|MM?|dd?|HH?|hh?|mm?|ss?|f{1,7}|F{1,7}|tt/g,
  timespan: /d{1,8}|HH?|hh?|mm?|ss?|f{1,7}|F{1,7}/g,
};
