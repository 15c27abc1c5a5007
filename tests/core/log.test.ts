import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixedClock } from '#core/clock.ts';
import { fileLog } from '#core/log.ts';
import { NOW } from '../support/core.ts';
import { tempFile } from '../support/folders.ts';

test('the log keeps causes, and starts afresh when it has grown large', () => {
  const file = tempFile('sitedeck.log', 'x'.repeat(1_000_001));
  fileLog(file, fixedClock(NOW))(new Error('outer', { cause: new Error('inner') }));
  expect(readFileSync(file, 'utf8')).toMatch(new RegExp(`^${NOW} Error: outer.*inner`, 's'));
  expect(readFileSync(`${file}.old`)).toHaveLength(1_000_001);
});
