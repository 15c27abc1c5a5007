import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { breaksOf, Facts } from './facts.ts';
import { addonApiFacts } from './sources/addon-api.ts';
import { commandAnswerFacts, httpAnswerFacts } from './sources/answers.ts';
import { channelFacts, commandFacts, errorFacts, routeFacts } from './sources/declared.ts';

const HEADING = `# \`npm run surface\` adds what is new. It refuses a break: to make one, edit its line here by hand.\n`;

const PARTS = {
  commands: commandFacts,
  'command-answers': commandAnswerFacts,
  channels: channelFacts,
  routes: routeFacts,
  'http-answers': httpAnswerFacts,
  errors: errorFacts,
  'addon-api': addonApiFacts,
};

test.each(Object.keys(PARTS))('nothing in recorded/%s.txt is broken', { timeout: 300_000 }, async (part) => {
  const file = join(import.meta.dirname, 'recorded', `${part}.txt`);
  const [recorded, current] = [Facts.parse(readFileSync(file, 'utf8')), await PARTS[part]()];
  expect(recorded.size).toBeGreaterThan(0);
  expect(breaksOf(recorded, current, part.endsWith('answers'))).toEqual([]);
  if (process.env.SITEDECK_RECORD_SURFACE) writeFileSync(file, HEADING + current);
});
