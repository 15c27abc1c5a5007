import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { Traces } from '#core/traces.ts';
import { cliFor } from '../support/cli.ts';
import { dumpDatabase, openTestCore } from '../support/core.ts';
import { tempFile, tempFolder } from '../support/folders.ts';
import { lines } from './support.ts';

const EMAIL = 'quilla@example.com';
const DEVICES = ['device-7c1e44aa', 'device-90be21ff'];
const NOTES = { addon: 'Sitedeck.EditorialNotes', store: 'audience' };

/** Someone fictional, who has left a mark in every place that keeps any. */
async function withQuilla() {
  const core = await openTestCore();
  const { call, workspace, log } = core;
  const importFile = (name, ...rows) =>
    call('profiles.import', { files: [{ path: tempFile(name, lines(...rows)) }] });

  const people = [
    'email,name,first seen',
    `${EMAIL},Quilla Oldname,2024-01-01`,
    'bo@example.com,Bo Berg,2024-01-01',
  ];
  await importFile('people.csv', ...people);
  await importFile(
    'quilla_zander.csv',
    'email,name,first seen',
    `${EMAIL},Quilla Zander,Quilla Zander`,
    people[2],
  );
  const user = { name: 'Quilla Zander', email: EMAIL };
  const events = DEVICES.map((deviceId) =>
    JSON.stringify({ deviceId, eventType: 'visit', value: 'Start', user }),
  );
  await call('api.events.track', { events });
  const { ProfileId } = await call('profiles.find', { key: EMAIL });
  await call('profiles.edit', { ProfileId, changes: [{ field: 'Info.City', value: 'Quillaville' }] });
  await call('segments.create', {
    Name: 'Listed',
    Condition: { kind: 'list', entries: [EMAIL] },
  });

  await call('addons.install', { packages: [NOTES.addon] });
  const about = `sitedeck.profile:///${ProfileId}`;
  const note = (id, item) => call('addons.data.put', { ...NOTES, id, item });
  await note('own', { about, text: 'Prefers Quillaberries' });
  await note('deleted', { about, text: 'Once had a Quillahound' });
  await call('addons.data.remove', { ...NOTES, id: 'deleted' });
  await note('mention', { about: 'sitedeck.segment:///1', text: `Ask Quilla Zander (${EMAIL}) or Bo Berg.` });
  await note('list', {
    top: [{ email: EMAIL, score: 9 }, { email: 'bo@example.com' }],
    by: { [ProfileId]: 9, x: 1 },
  });

  log(`Could not read ${DEVICES[0]}`);
  renameSync(workspace.paths.log, `${workspace.paths.log}.old`);
  log(new Error('A fault', { cause: { row: `1\n${encodeURIComponent(EMAIL)}` } }));
  log('A fault that concerns nobody');

  await call('profiles.exportOne', { ProfileId, target: { download: crypto.randomUUID() } });
  mkdirSync(join(workspace.paths.cache, 'unpacked-left'));
  writeFileSync(join(workspace.paths.cache, 'unpacked-left', '1'), lines(...people));

  const traces = new RegExp(['quilla', 'zander', ProfileId, ...DEVICES].join('|'), 'i');
  const filesWithTraces = () =>
    readdirSync(workspace.paths.root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .filter((path) => traces.test(readFileSync(path, 'latin1')))
      .map((path) =>
        relative(workspace.paths.root, path)
          .split(/[\\/-]/)
          .slice(0, 2)
          .join('/')
          .replace('/wal', ''),
      );
  return { ...core, ProfileId, filesWithTraces };
}

test('no byte in the workspace folder tells of an erased person, and all else is as it was', async () => {
  const { call, workspace, ProfileId, filesWithTraces } = await withQuilla();
  const state = () => [dumpDatabase(workspace.site), dumpDatabase(workspace.audience)];
  const before = state();
  await call('profiles.erase', { ProfileId }, { dryRun: true });
  expect(state()).toEqual(before);
  expect(new Set(filesWithTraces())).toEqual(
    new Set([
      'site.db',
      'audience.db',
      'sitedeck.log',
      'sitedeck.log.old',
      'cache/transfers',
      'cache/unpacked',
    ]),
  );

  expect(await call('profiles.erase', { ProfileId })).toEqual({
    profiles: 1,
    events: 2,
    stillMentionedBy: [],
  });
  expect(filesWithTraces()).toEqual([]);

  expect((await call('addons.data.query', NOTES)).items).toEqual([
    { id: 'mention', about: 'sitedeck.segment:///1', text: 'Ask [erased] ([erased]) or Bo Berg.' },
    { id: 'list', top: [{ email: 'bo@example.com' }], by: { x: 1 } },
  ]);
  expect(readFileSync(workspace.paths.log, 'utf8')).toMatch(/^\S+ A fault that concerns nobody\n$/);
  expect((await call('audit.list', { area: 'audience' })).items.map(({ text }) => text).sort()).toEqual([
    'Created the segment Listed',
    'Edited the profile of someone who is no longer stored',
    'Erased a person',
    'Exported everything about someone who is no longer stored',
    'Imported profiles from [erased].csv',
    'Imported profiles from people.csv',
  ]);
});

test('while a long write holds the content, nothing is erased', async () => {
  const { call, workspace, ProfileId } = await withQuilla();
  const before = dumpDatabase(workspace.audience);
  workspace.site.exec('BEGIN IMMEDIATE');
  await expect(call('profiles.erase', { ProfileId })).rejects.toMatchObject({ code: 'busy' });
  workspace.site.exec('ROLLBACK');
  expect(dumpDatabase(workspace.audience)).toEqual(before);
});

test('the command says that backups keep the person, and warns when a file could not be cleared', async () => {
  const folder = tempFolder();
  const sitedeck = cliFor(folder);
  await sitedeck('profiles', 'import', tempFile('people.csv', lines('email,name', `${EMAIL},Quilla Zander`)));
  mkdirSync(join(folder, 'sitedeck.log.old'));

  const { json, stderr } = await sitedeck('profiles', 'erase', EMAIL, '--yes', '--json');
  expect(json).toMatchObject({ profiles: 1, isLeftOnDisk: true });
  expect(stderr).toMatch(/backups still hold them.*\nwarning: a file could not be written anew/);
});

test.each([
  ['Åna Lind.xlsx', '[erased].xlsx'],
  ['export-ANA_LIND-2.csv', 'export-[erased]-2.csv'],
  ['Write to ana@example.com.', 'Write to [erased].'],
  ['Ana Lindgren, Diana Lind', 'Ana Lindgren, Diana Lind'],
  ['mari.ana@example.com, diana@example.com', 'mari.ana@example.com, diana@example.com'],
  ['Page 42 by Bo', 'Page 42 by Bo'],
])('%j is redacted to %j', (text, redacted) => {
  expect(new Traces(['Åna Lind', 'ana@example.com', '42', 'Bo']).redact(text)).toBe(redacted);
});
