import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { readPassword } from '../../../electron/hosts/cli/read-password.ts';

function typeAtTerminal(keys) {
  const shown = [];
  const terminal = Object.assign(new PassThrough(), {
    isTTY: true,
    setRawMode: (isRaw) => shown.push(isRaw ? 'echo off' : 'echo on'),
  });
  const stderr = { write: (text) => shown.push(text.trim()) };
  const answer = readPassword({ stdin: () => terminal, stderr, interrupted: new AbortController().signal });
  terminal.write(keys);
  return { answer, shown };
}

test('a terminal asks twice, and shows nothing of what is typed', async () => {
  const { answer, shown } = typeAtTerminal('hjortronx\x7f\rhjortron\r');
  expect(await answer).toBe('hjortron');
  expect(shown.filter(Boolean)).toEqual(['echo off', 'New password:', 'Once more:', 'echo on']);
});

test.each([
  ['one\rtwo\r', 'invalid-input'],
  ['one\r\x03', 'cancelled'],
])('the keys %j fail as %s, and leave the terminal as it was', async (keys, code) => {
  const { answer, shown } = typeAtTerminal(keys);
  await expect(answer).rejects.toMatchObject({ code });
  expect(shown).toContain('echo on');
});
