import { guidOf, page, writePackage } from '../../content/support/packages.ts';
import { rawZip } from '../../support/raw-zip.ts';
import { letters, many, nested, onlyPast } from '../support.ts';

const importZip = ({ file, rehearse }, entries, options) =>
  rehearse('content.import', { file: file('site.episerverdata', rawZip(entries, options)) });
const withItem = (xml) => [['epix.xml', `<export><pages><item>${xml}</item></pages></export>`]];

async function onForm({ call, rehearse }, channel, input) {
  const [{ key, etag, id }] = (await call('content.find', { ref: guidOf('Form') })).items;
  return rehearse(`content.${channel}`, { key, etag, id, ...input });
}
const save = (values, world) => onForm(world, 'save', { values });
const ROW = { name: 'Points', kind: 'longText', languageSpecific: true, value: 'a' };

export const contentCases = {
  'Files in an `.episerverdata` package': (count, world) => importZip(world, withItem(''), { count }),
  'An `.episerverdata` package, unpacked': (bytes, world) =>
    importZip(
      world,
      many(16, (at) => [`file${at}`, '', { size: Math.floor((bytes + at) / 16) }]),
    ),
  'One item in a package, or all its definitions': onlyPast((bytes, world) =>
    importZip(world, [['epix.xml', Buffer.alloc(bytes, 'a').fill('<export><pages><item>', 0, 21)]]),
  ),
  'XML elements in one item, or in all the definitions': onlyPast((count, world) =>
    importZip(world, [
      ...withItem(''),
      ['epiDefinition.xml', `<exportDefinition><a><b>${'<c/>'.repeat(count)}</b></a></exportDefinition>`],
    ]),
  ),
  'Any other XML file in a package, such as `idmap.xml`': (size, world) =>
    importZip(world, [...withItem(''), ['idmap.xml', '<map/>', { size }]]),
  'Levels in the content tree': async (levels, { file, rehearse }) => {
    const chain = many(levels, (at) => page(`P${at}`, at === 0 ? 'root' : `P${at - 1}`));
    const { path } = file('deep.episerverdata', '');
    return rehearse('content.import', { file: { path: await writePackage(path, chain) } });
  },
  'Characters in a name': (count, world) => onForm(world, 'save', { name: letters(count) }),
  'Characters in a URL segment': (count, world) => onForm(world, 'setAddress', { segment: letters(count) }),
  'Characters in an address': (count, { call }) => call('content.resolve', { url: '/'.padEnd(count, 'a/') }),
  'Characters in a short text': (count, world) => save({ Title: letters(count) }, world),
  'Characters in any other value': (count, world) =>
    save({ Body: ''.padEnd(count, '<p>Some words</p>') }, world),
  'Rows in a list or a content area': (count, world) =>
    save({ Points: { value: null, items: Array(count).fill(ROW) } }, world),
  'Levels of JSON in a value with nested blocks': (levels, world) =>
    save({ Points: nested(levels, (items) => ({ items }), null) }, world),
  'Levels of nesting in rich text': (levels, world) => save({ Body: '<div>'.repeat(levels - 1) }, world),
  'Files in one upload': (count, { file, rehearse }) =>
    rehearse('content.upload', { parentId: 3, files: Array(count).fill(file('empty.png', '')) }),
  'A media file': onlyPast((bytes, { file, rehearse }) =>
    rehearse('content.upload', { parentId: 3, files: [file('film.mp4', '', bytes)] }),
  ),
  Languages: onlyPast(async (count, { call }) => {
    for (let at = 0; at < count; at++) await call('content.addLanguage', { code: `en-${100 + at}` });
  }),
  'Properties of a type': (count, { rehearse }) =>
    rehearse('content.addType', {
      name: 'Wide',
      kind: 'page',
      properties: many(count, (at) => ({ name: `Field${at}`, kind: 'text' })),
    }),
  'Characters in the name of a new type or property': (count, { rehearse }) =>
    rehearse('content.addType', { name: letters(count), kind: 'page' }),
  "Characters in a category's name": (count, { rehearse }) =>
    rehearse('content.addCategory', { name: letters(count) }),
  'Levels of categories': async (levels, { call }) => {
    let parentId = null;
    for (let at = 0; at < levels; at++)
      parentId = (await call('content.addCategory', { name: `Of ${levels}`, parentId })).id;
  },
  'Entries in an access list': (count, world) =>
    onForm(world, 'setAccess', {
      entries: many(count, (at) => ({ kind: 'role', name: `R${at}`, levels: ['read'] })),
    }),
  'Segments in a visitor group': (count, { rehearse }) =>
    rehearse('content.addVisitorGroup', { name: 'Many', segments: many(count, String) }),
  'Host names of a site': (count, world) =>
    onForm(world, 'saveSite', { hosts: many(count, (at) => ({ name: `h${at}.example` })) }),
  'Characters in the reason for a rejection': (count, world) =>
    onForm(world, 'reject', { reason: letters(count) }),
  'Characters to find or to replace with': (count, { rehearse }) =>
    rehearse('content.bulk', {
      selection: { named: 'Form' },
      action: { kind: 'replace', find: letters(count), replacement: '' },
    }),
};
