import { randomBytes } from 'node:crypto';
import { cliFor } from '../../support/cli.ts';
import { rawZip } from '../../support/raw-zip.ts';
import { letters, many, nested, nestedJson, onlyPast, refusal } from '../support.ts';

const KNOWN = { kind: 'contact', is: 'Known' };
const importFile = ({ file, rehearse }, ...given) => rehearse('profiles.import', { files: [file(...given)] });
const count = (condition, { call }) => call('profiles.query', { condition, top: 1 });
const define = (fields, { rehearse }) =>
  rehearse('definitions.save', { Name: 'fd', Query: 'Events', ...fields });

const link = (kind) => `<Relationship Id="${kind}" Type="relationships/${kind}" Target="${kind}.xml"/>`;

/** Bytes that do not shrink raise what the archive may unpack to. */
const ballast = (megabytes) => ['.ballast', randomBytes(megabytes * 2 ** 20)];

export function workbook(parts, ...more) {
  const all = { worksheet: ['<worksheet/>'], ...parts };
  return rawZip([
    ['xl/workbook.xml', '<workbook><sheets><sheet name="People" r:id="worksheet"/></sheets></workbook>'],
    ['xl/_rels/workbook.xml.rels', `<Relationships>${Object.keys(all).map(link).join('')}</Relationships>`],
    ...Object.entries(all).map(([kind, entry]) => [`xl/${kind}.xml`, ...entry]),
    ...more,
  ]);
}

/** An archive that says that it unpacks to what `total` makes of its own size. */
function archiveOf(megabytes, total) {
  const padding = ballast(megabytes);
  const zip = (size) =>
    rawZip([padding, ...[0, 1].map((at) => [`${at}.csv`, 'a', { size: Math.floor((size + at) / 2) }])]);
  return zip(total(zip(0).length) - padding[1].length);
}

export const audienceCases = {
  'Files in one import': (files, { file, rehearse }) =>
    rehearse('profiles.import', { files: Array(files).fill(file('empty.csv', '')) }),
  'An imported file': onlyPast((bytes, world) => importFile(world, 'large.csv', 'Email\n', bytes)),
  'Columns in a table': (columns, world) =>
    importFile(world, 'wide.csv', `${many(columns, (at) => `Column ${at}`)}\n${many(columns, String)}\n`),
  'Characters in a row': (length, world) =>
    importFile(world, 'long.jsonl', `{"id":"1"}\n${'{"id":"2","note":"'.padEnd(length - 2, 'a')}"}\n`),
  'Characters in a row of a workbook': (length, world) => {
    const row = `<row><c t="str"><v>${letters(length)}</v></c></row>`;
    return importFile(
      world,
      'long.xlsx',
      workbook({ worksheet: [`<worksheet><sheetData>${row}</sheetData></worksheet>`] }),
    );
  },
  'Levels of nesting in an imported record': async (levels, world) => {
    const records = [{ id: '1' }, { id: '2', ...nestedJson(levels) }];
    const { problems } = await importFile(world, 'deep.json', JSON.stringify(records));
    if (problems.length > 0) throw refusal('the row is skipped', problems[0].message);
  },
  'Entries in an archive or a workbook': (entries, world) =>
    importFile(world, 'many.zip', rawZip([['a.csv', 'a']], { count: entries })),
  'What any archive may unpack to': (bytes, world) =>
    importFile(
      world,
      'a.zip',
      archiveOf(0, () => bytes),
    ),
  'Times its own size that a larger archive may unpack to': (times, world) =>
    importFile(
      world,
      'a.zip',
      archiveOf(1, (size) => size * times),
    ),
  'What the largest archive may unpack to': onlyPast((bytes, world) =>
    importFile(
      world,
      'a.zip',
      archiveOf(21, () => bytes),
    ),
  ),
  "A workbook's shared texts": (size, world) =>
    importFile(world, 'a.xlsx', workbook({ sharedStrings: ['<sst/>', { size }] }, ballast(3))),
  "A workbook's styles, or any other single part": onlyPast((bytes, world) =>
    importFile(world, 'a.xlsx', workbook({ styles: [Buffer.alloc(bytes, 'a').fill('<styleSheet>', 0, 12)] })),
  ),
  'A profile after an edit': onlyPast(async (bytes, { send, rehearse }) => {
    const { ProfileId } = await send('POST', 'v1.0/Profiles', { Name: 'Large' });
    const changes = ['a', 'b'].map((key) => ({ field: `Payload.${key}`, value: letters(bytes / 2) }));
    return rehearse('profiles.edit', { ProfileId, changes });
  }),
  'Emails blacklisted in one call': (emails, { rehearse }) =>
    rehearse('blacklist.add', { emails: Array(emails).fill('not an email') }),
  "Characters in a scope's name": (length, { rehearse }) =>
    rehearse('scopes.save', { ScopeId: letters(length) }),
  "Characters in a segment's name": (length, { rehearse }) =>
    rehearse('segments.create', { Name: letters(length), Condition: KNOWN }),
  'Characters in a description': (length, { rehearse }) =>
    rehearse('segments.create', { Name: 'Wordy', Description: letters(length), Condition: KNOWN }),
  'Segments in a comparison': (segments, { call }) =>
    call('segments.compare', { ids: many(segments, String) }),
  'Parts of a condition, with the segments that it uses': (parts, world) =>
    count({ kind: 'any', of: many(parts - 1, (at) => ({ kind: 'search', text: `a${at}` })) }, world),
  'Levels of nesting in a condition': (levels, world) =>
    count(
      nested(levels - 1, (of) => ({ kind: 'not', of }), KNOWN),
      world,
    ),
  'Values of an "is" rule': (values, world) =>
    count({ kind: 'field', field: 'Name', test: { op: 'is', values: many(values, String) } }, world),
  'Entries of a list rule': (entries, world) =>
    count({ kind: 'list', entries: many(entries, String) }, world),
  'Levels into a payload that a rule can reach': (levels, world) =>
    count({ kind: 'field', field: `Payload${'.a'.repeat(levels)}`, test: { op: 'empty' } }, world),
  'A file given to `--condition`': async (bytes, { file, newFolder }) => {
    const { path } = file('condition.json', JSON.stringify(KNOWN).padEnd(bytes));
    const { json } = await cliFor(newFolder())('profiles', 'query', '--condition', path, '--json');
    if (json.error) throw json.error;
  },
  "Characters in a filter definition's name": (length, world) => define({ Name: letters(length) }, world),
  "Characters in a filter definition's category": (length, world) =>
    define({ Category: letters(length) }, world),
  'Parameters of a filter definition': (parameters, world) =>
    define({ Parameters: Object.fromEntries(many(parameters, (at) => [letters(at + 1), 'int'])) }, world),
};
