import { hash } from 'node:crypto';
import { expect, test } from 'vitest';
import { askMicrosoft } from '../kql/oracle.ts';
import { cliFor } from '../support/cli.ts';
import { openTestCore } from '../support/core.ts';
import { tempFolder } from '../support/folders.ts';
import { datasets, IMPORTS, profilesFor } from './kql-answers.ts';

const ascending = (ids) => ids.toSorted((a, b) => a - b);

test.each(Object.keys(IMPORTS))('every KQL question about %s gives the right people', async (name) => {
  const folder = tempFolder();
  const sitedeck = cliFor(folder);
  const { totals, questions } = datasets[name];
  expect((await sitedeck('events', 'import', ...IMPORTS[name], '--json')).json.created).toBe(totals.events);
  const db = (await openTestCore({ folder })).workspace.audience;
  const devices = new Map(db.prepare('SELECT profile_id, device FROM devices').raw().all());
  const some = [...devices.keys()].slice(0, 50);

  const asked = questions.filter(({ kql }) => kql);
  expect(asked.length).toBeGreaterThan(5);
  for (const question of asked) {
    const { id, kql, count, ids_sha256, ids_in_rank_order } = question;
    const members = profilesFor(db, question);
    const found = ascending(members.map((member) => devices.get(member)));
    expect([found.length, hash('sha256', found.join('\n'))], id).toEqual([count, ids_sha256]);
    expect(ascending(profilesFor(db, question, some)), id).toEqual(
      ascending(some.filter((each) => members.includes(each))),
    );
    expect(askMicrosoft(kql).errors, id).toEqual([]);
    if (ids_in_rank_order) {
      const { items } = (await sitedeck('events', 'query', kql, '--json')).json;
      expect(items.map(({ DeviceId }) => DeviceId)).toEqual(ids_in_rank_order);
    }
  }
});
