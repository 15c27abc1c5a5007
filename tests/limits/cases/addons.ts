import { join } from 'node:path';
import { resolve } from '../../../electron/addons/resolver/resolve.ts';
import { writePackage } from '../../../electron/addons/sample/write-package.ts';
import { consolePackage } from '../../addons/console-packages.ts';
import { situationOf } from '../../addons/situations.ts';
import { webConfig, writeFiles } from '../../addons/support.ts';
import { xdt } from '../../addons/transform-support.ts';
import { rawZip } from '../../support/raw-zip.ts';
import { letters, many, onlyPast } from '../support.ts';

const nuspec = (id = 'Large', version = '1.0.0') =>
  `<package><metadata><id>${id}</id><version>${version}</version></metadata></package>`;

function plan(
  { call, file, newFolder },
  entries,
  { manifest = nuspec(), config = webConfig(), ...zip } = {},
) {
  const files = [file('large.nupkg', rawZip([['large.nuspec', manifest], ...entries], zip))];
  return call('addons.plan', { site: writeFiles(newFolder(), { 'web.config': config }), files });
}
const planConsole = (world, manifest, ...entries) =>
  plan(world, [['sitedeck.json', JSON.stringify({ api: '^1.0.0', ...manifest })], ...entries]);

let hasStore = null;
/** Rehearses a call to the store of an installed add-on. */
async function inStore({ call, rehearse, newFolder }, verb, input) {
  const path = join(newFolder(), 'keeper.nupkg');
  hasStore ??= writePackage(
    path,
    consolePackage('Keeper', { contributes: { stores: [{ name: 'notes' }] } }),
  ).then(() => call('addons.install', { files: [{ path }], grant: true }));
  await hasStore;
  return rehearse(`addons.data.${verb}`, { addon: 'Keeper', store: 'notes', ...input });
}
const itemOf = (id, bytes) => ({ id, text: letters(bytes - JSON.stringify({ id, text: '' }).length) });

export const addonCases = {
  'Files in a `.nupkg`': (count, world) => plan(world, [], { count }),
  "A `.nupkg`, unpacked with its modules' zips": onlyPast((size, world) =>
    plan(world, [['content/a', '', { size }]]),
  ),
  'Characters in a path in a package': (length, world) =>
    plan(world, [['tools/'.padEnd(length - 1, `${letters(99)}/`).concat('a'), '']]),
  'Bytes in one name of that path': (bytes, world) => plan(world, [[`tools/${letters(bytes)}`, '']]),
  "Characters in a package's id": (length, world) => plan(world, [], { manifest: nuspec(letters(length)) }),
  'Characters in a version': (length, world) =>
    plan(world, [], { manifest: nuspec('Large', '1.0.0+'.padEnd(length, 'a')) }),
  'A `.nuspec`': async (bytes, { call, newFolder }) => {
    const folder = writeFiles(newFolder(), { 'large.nuspec': nuspec().padEnd(bytes) });
    return call('addons.pack', { folder, out: newFolder() });
  },
  'A transform': (bytes, world) => plan(world, [['content/web.config.install.xdt', xdt('').padEnd(bytes)]]),
  'Time to apply a transform': onlyPast((_, world) => {
    const endless = `${'//*[count('.repeat(12)}//*${')]'.repeat(12)}`;
    const transform = xdt(`<a xdt:Locator="XPath(${endless})" xdt:Transform="Remove" />`);
    return plan(world, [['content/web.config.install.xdt', transform]], {
      config: webConfig('<a/>'.repeat(20)),
    });
  }),
  "A site's config file": (bytes, world) => plan(world, [], { config: webConfig().padEnd(bytes) }),
  'A lock file': (bytes, { call, file }) =>
    call('addons.plan', { lock: file('lock.json', '{"sitedeckLock":1,"packages":[]}'.padEnd(bytes)) }),
  'Packages named in one change': (count, { call }) =>
    call('addons.plan', { packages: Array(count).fill('Unknown') }),
  'Steps in the search for versions that fit': onlyPast(() => {
    // Sixteen guests for fifteen chairs: no search can see that quickly.
    const seatings = many(16, (guest) =>
      many(15, (chair) => [
        [`Guest${guest} ${chair + 1}.0`, { [`Chair${chair}`]: `[${guest + 1}.0]` }],
        [`Chair${chair} ${guest + 1}.0`, {}],
      ]),
    );
    const guests = many(16, (guest) => `Guest${guest}`);
    resolve(situationOf(Object.fromEntries(seatings.flat(2)), guests), () => {});
  }),

  'A script, style or translation file': (bytes, world) =>
    planConsole(world, { scripts: ['main.js'] }, ['main.js', ';'.repeat(bytes)]),
  'Entries in a list of `sitedeck.json`': (count, world) =>
    planConsole(world, { contributes: { stores: many(count, (at) => ({ name: `s${at}` })) } }),
  "An item in an add-on's own store": (bytes, world) =>
    inStore(world, 'putMany', { items: [itemOf('a', bytes)] }),
  "All of an add-on's own stores": (bytes, world) =>
    inStore(world, 'putMany', { items: many(256, (at) => itemOf(`i${at}`, Math.floor((bytes + at) / 256))) }),
  'Items in one `putMany`': (count, world) =>
    inStore(world, 'putMany', { items: many(count, (at) => ({ id: `i${at}` })) }),
  "Fields in a store query's `where`": (count, world) =>
    inStore(world, 'query', { where: Object.fromEntries(many(count, (at) => [`f${at}`, 1])) }),
};
