import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliFor } from '../support/cli.ts';
import { NOW } from '../support/core.ts';
import { unpackFixture } from '../support/fixtures.ts';

/** A small fictional workspace as an earlier Sitedeck stored it, and what its commands answered there. */
async function openFixture(name) {
  const path = join(import.meta.dirname, 'formats', name);
  const sitedeck = cliFor(await unpackFixture(name));
  return {
    ask: async (command) => (await sitedeck(...command.split(' '), '--json', '--now', NOW)).json,
    answers: JSON.parse(readFileSync(`${path}.json`, 'utf8')),
  };
}

test('a workspace of format 1 gives the answers that it gave', async () => {
  const { ask, answers } = await openFixture('format-1');
  for (const [command, answer] of Object.entries(answers))
    expect(await ask(command), command).toMatchObject(answer);
});

test('content of format 1 gets the indexes that came later', async () => {
  const { ask } = await openFixture('format-1');
  expect((await ask('content links /en/about/')).items).toMatchObject([{ source: { name: 'Links' } }]);
  expect(JSON.stringify(await ask('content search walkers'))).toContain('"Links"');
});
