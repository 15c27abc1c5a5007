import fc from 'fast-check';
import { VOCABULARY } from '#shared/kql/completion.ts';

// Queries over the columns of START. Most are well typed, and the rest must be refused.

const START = `Events | project s = DeviceId, t = EventTime, d = Payload, n = tolong(Payload.n), x = todouble(Payload.x),
  b = EventType == "order", span = now() - EventTime`;

const LEAVES = {
  string: ['s', '""', '"Åb c"', '"day"', '"yyyy-MM"', '"a+"', '@"\\d"', '"-1"'],
  long: ['n', '0', '2', '(-3)', 'long(null)', 'int(7)', '9223372036854775807'],
  real: ['x', '0.0', '2.5', '1e308', 'real(-inf)', 'real(null)'],
  bool: ['b', 'true', 'bool(null)'],
  datetime: ['t', 'datetime(0001-01-01)', 'datetime(9999-12-31 23:59)', 'datetime(null)'],
  timespan: ['span', '1d', '(-90m)', 'timespan(null)', '10000000d'],
  dynamic: ['d', 'd.list', 'd.list[-1]', 'd["n"]', 'd.none'],
};
const ALIKE = {
  regex: 'string',
  period: 'string',
  part: 'string',
  format: 'string',
  size: 'long',
  rewrite: 'string',
  digits: 'long',
  percent: 'real',
  int: 'long',
};

const { anything, ...ofType } = fc.letrec((tie) => {
  const nested = (type) =>
    fc.oneof({ maxDepth: 3, depthIdentifier: 'value' }, fc.constantFrom(...LEAVES[type]), tie(`${type}Made`));
  const join = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
      .map((all) => all.join(''));
  const pick = (words) => fc.constantFrom(...words.split(' '));
  const infix = (left, operators, right) => join('(', tie(left), ' ', pick(operators), ' ', tie(right), ')');
  const either = (type) => join('iff(', tie('bool'), ', ', tie(type), ', ', tie(type), ')');
  const castTo = (type) => join(`to${type}(`, tie('anything'), ')');
  const alike = (make) => fc.oneof(...['long', 'real', 'datetime', 'timespan'].map(make));
  const textOperators = VOCABULARY.scalarOperators
    .filter((each) => /has(?!_a)|contains|with|[=!]~/.test(each))
    .join(' ');
  return {
    ...Object.fromEntries(Object.keys(LEAVES).map((type) => [type, nested(type)])),
    anything: fc.oneof(...Object.keys(LEAVES).map(tie)),
    stringMade: fc.oneof(castTo('string'), either('string')),
    longMade: fc.oneof(castTo('long'), infix('long', '+ - * / %', 'long')),
    realMade: fc.oneof(
      castTo('real'),
      infix('real', '+ - * / %', 'long'),
      infix('timespan', '/', 'timespan'),
    ),
    datetimeMade: fc.oneof(castTo('datetime'), infix('datetime', '+ -', 'timespan'), either('datetime')),
    timespanMade: fc.oneof(
      castTo('timespan'),
      infix('datetime', '-', 'datetime'),
      infix('timespan', '* /', 'real'),
    ),
    dynamicMade: fc.oneof(
      either('dynamic'),
      join('d.list[', tie('long'), ']'),
      join('d[', tie('string'), ']'),
    ),
    boolMade: fc.oneof(
      infix('bool', 'and or ==', 'bool'),
      infix('string', textOperators, 'string'),
      infix('anything', '== != <', 'anything'),
      alike((type) => infix(type, '== != < >=', type)),
      alike((type) =>
        join(
          '(',
          tie(type),
          pick('! ').map((not) => ` ${not}between (`),
          tie(type),
          ' .. ',
          tie(type),
          '))',
        ),
      ),
      alike((type) =>
        join(
          '(',
          tie(type),
          pick('! ').map((not) => ` ${not}in (`),
          tie(type),
          ', ',
          tie(type),
          '))',
        ),
      ),
    ),
  };
});

/** A call of any form that the catalogue offers. */
const callOf = (entries) =>
  fc.constantFrom(...entries.flatMap(({ forms }) => forms)).chain((form) => {
    const [name, ...kinds] = form.match(/\w+/g);
    return fc
      .tuple(...kinds.map((kind) => ofType[ALIKE[kind] ?? kind] ?? anything))
      .map((args) => `${name}(${args.join(', ')})`);
  });

const value = fc.oneof(anything, callOf(VOCABULARY.functions));

const keepingStep = fc.oneof(
  ofType.bool.map((test) => `where ${test}`),
  ...Object.entries({ s: 'string', n: 'long', x: 'real', t: 'datetime' }).map(([name, type]) =>
    ofType[type].map((each) => `extend ${name} = ${each}`),
  ),
  fc
    .tuple(value, fc.constantFrom('', 'asc', 'desc nulls first'))
    .map(([key, way]) => `sort by ${key} ${way}`),
  fc
    .tuple(fc.constantFrom(...VOCABULARY.joinKinds), fc.constantFrom('s', 'n', 's, t'))
    .map(([kind, on]) => `join kind=${kind} T on ${on}`),
  fc.constantFrom(
    'take 3',
    'top 2 by n',
    'sample 9',
    'union T',
    'mv-expand e = d.list',
    'where s in (T | top 1 by x)',
    'summarize arg_max(t, *) by s',
  ),
);

const lastStep = fc.oneof(
  fc
    .array(value, { minLength: 1, maxLength: 4 })
    .map((values) => `project ${values.map((each, at) => `v${at} = ${each}`).join(', ')}`),
  fc
    .tuple(callOf(VOCABULARY.aggregates), fc.constantFrom('', 'by k = s', 'by k = b, j = n'))
    .map(([each, by]) => `summarize v = ${each} ${by}`),
  value.map((each) => `distinct k = ${each}`),
);

export const queries = fc
  .tuple(fc.array(keepingStep, { maxLength: 3 }), lastStep)
  .map(([steps, last]) => `let T = ${START};\nT | ${[...steps, last].join(' | ')}`);

const SCRAPS = [
  ...'|()[]{}"\'\\,;.=!-*@$ \n\0😀',
  '\ud800',
  '..',
  '//',
  '{{a}}',
  ' by ',
  ' kind ',
  'let ',
  'datetime(',
  '1e',
  ' to ',
];

/** A query with pieces cut out, put in or moved. */
export const damagedQueries = fc
  .tuple(
    queries,
    fc.array(
      fc.tuple(
        fc.nat(2000),
        fc.nat(6),
        fc.oneof(fc.constantFrom('', ...SCRAPS), fc.string({ maxLength: 2 })),
      ),
      { minLength: 1, maxLength: 3 },
    ),
  )
  .map(([query, edits]) =>
    edits.reduce((text, [place, cut, scrap]) => {
      const at = text.length - (place % text.length);
      return text.slice(0, at) + scrap + text.slice(at + cut);
    }, query),
  );
