import { vi } from 'vitest';
import { connect } from '#core/database/database.ts';
import { KqlEngine } from '../../../electron/audience/kql/engine.ts';
import { many, onlyPast } from '../support.ts';

/** On this thread and by a clock that the case sets, so that a busy machine never reaches the deadline first. */
function run(query, secondsTaken = 0) {
  const db = connect(':memory:');
  const clock = vi.spyOn(performance, 'now');
  let now = 0;
  clock.mockImplementation(() => now);
  const checkpoint = () => {
    now = secondsTaken * 1000;
  };
  try {
    new KqlEngine(db, { now: new Date(0), eventsBefore: null }, checkpoint).rows(
      { query },
      { skip: 0, top: 10_000 },
    );
  } finally {
    clock.mockRestore();
    db.close();
  }
}

/** A pattern's program has two steps more than it has letters. */
const patternOf = (size) => 'b'.repeat(size - 2);
const numbers = (count) => `dynamic([${many(count, String)}])`;

/** A `let` named `text` of that many letters, made from far fewer. */
const textOf = (length) =>
  `let text = strcat(replace_string("${'a'.repeat(Math.floor(length / 1000))}", "a", "${'a'.repeat(1000)}"), "${'a'.repeat(length % 1000)}");`;

export const kqlCases = {
  'Characters in a query': (length) => run('print 1'.padEnd(length)),
  'Levels of nesting in a query': onlyPast((levels) =>
    run(`print ${'('.repeat(levels)}1${')'.repeat(levels)}`),
  ),
  'Operators and tables': (count) => run(`print 1 ${'| take 1'.repeat(count - 1)}`),
  Terms: onlyPast((count) =>
    run(
      `let a = strcat(${many(50, () => '""')}); let b = strcat(${many(50, () => 'a')}); print ${many(count / 2500, () => 'b')}`,
    ),
  ),
  'Columns in a result': (count) => run(`print ${many(count, (at) => `c${at} = 1`)}`),
  'Arguments of a function': (count) => run(`print strcat(${many(count, String)})`),
  'Size of a regular expression, with its repeats written out': (size) =>
    run(`print "a" matches regex "${patternOf(size)}"`),
  'That size times the length of the text searched': (steps) =>
    run(`${textOf(Math.ceil(steps / 100))} print text matches regex "${patternOf(100)}"`),
  'Characters in one value that a query makes': (length) => run(`${textOf(length)} print strlen(text)`),
  'Characters in a page of results': onlyPast((length) =>
    run(`${textOf(Math.ceil(length / 40))} print text | mv-expand n = ${numbers(40)}`),
  ),
  'Values that `percentile`, `make_list` and `make_set` hold for one group': onlyPast((count) =>
    run(
      `print k = 1 | mv-expand a = ${numbers(Math.ceil(count / 10_000))} | mv-expand b = ${numbers(1000)}
       | summarize ${many(10, (at) => `p${at} = percentile(k, ${at + 1})`)}`,
    ),
  ),
  'Memory for long values': onlyPast(() =>
    run(`${textOf(900_000)} print s = text 
        | extend ${many(150, (at) => `c${at} = strcat(s, "${at}")`)}
        ${many(4, () => `| extend ${many(150, (at) => `c${at}=tolower(c${at})`).join()}`).join('')}
        | summarize count() by ${many(150, (at) => `c${at}`)}`),
  ),
  'Time to run a query': (seconds) =>
    run(`print k = 1 | mv-expand a = ${numbers(300)} | mv-expand b = ${numbers(300)} | count`, seconds),
};
