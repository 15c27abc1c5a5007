import { expect, test } from 'vitest';
import { Output, table } from '../../../electron/hosts/cli/output.ts';

function capture(terminal = {}) {
  const written = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => (written[name] += text), ...terminal });
  return { written, output: new Output({ stdout: stream('stdout'), stderr: stream('stderr') }, () => false) };
}

test('a table lines up wide characters, and numbers to the right', () => {
  const rows = [
    ['東京', 5],
    ['Åre\nby', 1200],
  ];
  expect(table(rows, { Town: ([town]) => town, N: ([, count]) => count }).split('\n')).toEqual([
    'Town       N',
    '東京       5',
    'Åre by  1200',
  ]);
});

test('names from files cannot steer the terminal', () => {
  const { output, written } = capture();
  const name = 'a\x1b[2J\r\x9bb';
  output.result(name, String);
  output.failure({ code: 'invalid-file', message: name });
  expect(written).toEqual({ stdout: 'a [2J  b\n', stderr: 'error: a [2J  b\n' });
});

test('progress is one line on a terminal, cleared before the result, and absent in a pipe', () => {
  const [terminal, pipe] = [capture({ isTTY: true, columns: 44 }), capture()];
  for (const { output } of [terminal, pipe]) {
    output.progress({ step: 'reading', subject: 'a\nlong name.csv', done: 1, total: 4 });
    output.result('done', String);
  }
  expect(terminal.written.stderr).toBe(
    `\r\x1b[K${'█'.repeat(6)}${'░'.repeat(18)}  25% reading a lon\r\x1b[K`,
  );
  expect(pipe.written).toEqual({ stdout: 'done\n', stderr: '' });
});
