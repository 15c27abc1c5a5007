import { expect, test } from 'vitest';
import { fieldRule, not } from '#shared/audience/condition.ts';
import { cliFor } from '../support/cli.ts';
import { tempFile } from '../support/folders.ts';
import { didOrder } from './shop.ts';
import { lines } from './support.ts';

const HIGH_SCORE = JSON.stringify(fieldRule('Payload.score', { op: 'ge', value: 50 }));

async function withPeople() {
  const sitedeck = cliFor();
  const people = lines('name,email,score', 'Ana Ek,ana@example.com,70', 'Bo Ek,bo@example.com,9');
  await sitedeck('profiles', 'import', tempFile('people.csv', people));
  return sitedeck;
}

test('a segment made from JSON is explained through the segment that it uses', async () => {
  const sitedeck = await withPeople();
  await sitedeck('segments', 'create', 'Keen', '--condition', HIGH_SCORE);
  await sitedeck(
    'segments',
    'create',
    'Keen browsers',
    '--segment',
    'Keen',
    '--condition',
    JSON.stringify(not(didOrder())),
  );

  expect((await sitedeck('segments', 'explain', 'keen browsers', 'bo ek')).stdout).toBe(
    lines(
      'Bo Ek is not in "Keen browsers".',
      '',
      'no   All of these',
      '     yes  Did not do “order”',
      '          No such event',
      '     no   Is in “Keen”',
      '          no   Score is at least 50',
      '               Found: 9',
    ),
  );
  expect((await sitedeck('segments', 'explain', 'Keen', 'ANA@example.com', '--json')).json).toMatchObject({
    isMember: true,
    explanation: { kind: 'rule', holds: true, evidence: { values: [70] } },
  });
  expect((await sitedeck('segments', 'explain', 'Keen', 'Ek')).stderr).toContain('fits 2 profiles');
  expect((await sitedeck('segments', 'explain', 'Keen', 'Cy', '--json')).json.error.code).toBe('not-found');
});

test('a condition is read from a file in either Unicode encoding, and a fault in it is placed', async () => {
  const sitedeck = await withPeople();
  const query = (condition) => sitedeck('profiles', 'query', '--condition', condition, '--json');

  for (const encoding of ['utf8', 'utf16le']) {
    const { json } = await query(tempFile('rule.json', Buffer.from(`\ufeff${HIGH_SCORE}`, encoding)));
    expect(json.items.map(({ Name }) => Name)).toEqual(['Ana Ek']);
  }
  for (const [condition, complaint] of [
    ['{"kind":', 'not JSON'],
    ['missing.json', 'neither JSON nor a file'],
    [JSON.stringify({ kind: 'all', of: [didOrder({ count: -1 })] }), 'of.0.count'],
  ])
    expect(await query(condition)).toMatchObject({
      status: 2,
      json: { error: { message: expect.stringContaining(complaint) } },
    });
});
