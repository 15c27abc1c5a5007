import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unwrap } from '#shared/channels/wire.ts';
import { escapeText, formatAttributes } from '#shared/content/markup.ts';
import { CONSOLE_ROUTES } from '#shared/http.ts';
import { consolePackage } from '../addons/console-packages.ts';
import { webConfig, writeFeed, writeFiles } from '../addons/support.ts';
import { asset, guidOf, page, writePackage } from '../content/support/packages.ts';
import { csvCell, HAS_HOSTILE_FOLDERS, hostile, hostileBytes, hostileLines } from './text.ts';

const folderNamed = (kind) => (HAS_HOSTILE_FOLDERS ? hostile(kind) : kind);

const TYPE = {
  guid: guidOf('page type'),
  name: hostile('type'),
  displayName: hostile('typeLabel'),
  properties: [
    { name: hostile('property'), kind: 'longText', caption: hostile('caption'), tab: hostile('tab') },
    { name: 'Body', kind: 'richText', tab: hostile('tab') },
    { name: 'Link', kind: 'url', tab: hostile('tab') },
  ],
};

/**
 * Puts hostile text in every kind of name and value that takes it. `post` sends a body to a route of the served
 * console, and answers with its JSON. Files, the feed and the site are made in `folder`.
 */
export async function fillWithHostileText(post, folder) {
  const call = async (channel, input) => unwrap(await post(CONSOLE_ROUTES.call, { channel, input }));
  const upload = async (name, bytes) => ({ name, upload: unwrap(await post(CONSOLE_ROUTES.uploads, bytes)) });
  const ids = { ...(await addAudience(call, upload)), ...(await addContent(call, upload, folder)) };
  await addAddons(call, folder);
  await addAdmin(call);
  return ids;
}

async function addContent(call, upload, folder) {
  const values = {
    // The only terminal escape that XML can hold.
    [hostile('property')]: `${hostileLines('value')}\u009b31m`,
    Body: `<p>${escapeText(hostile('richText'))} <a href="~/link/${'0'.repeat(31)}1.aspx">lost</a></p>
      <img src="x" onerror="f()"><script>f()</script>`,
    Link: 'javascript:f()',
  };
  const named = (kind, more) => ({ name: hostile(kind), segment: kind, savedBy: hostile('author'), ...more });
  const withName = (item, kind) => ({ ...item, versions: [{ ...item.versions[0], name: hostile(kind) }] });
  const items = [
    page('Start', 'root', { type: TYPE, languages: { en: named('start'), sv: named('start') } }),
    page('Page', 'Start', { type: TYPE, languages: { en: named('page', { values }) } }),
    page('Odd', 'Start', { type: TYPE, languages: { en: named('odd', { segment: hostile('urlPart') }) } }),
    page('Gone', 'Start', { type: TYPE, languages: { en: named('trashed') } }),
    withName(asset('folder', 'Folder', 'globalAssets'), 'folder'),
    withName(asset('block', 'Block', 'globalAssets'), 'block'),
    withName(
      asset('media', 'logo.png', 'globalAssets', { file: Buffer.from('<script>f()</script>') }),
      'media',
    ),
  ];
  const path = join(folder, 'site.episerverdata');
  await writePackage(path, items, { types: [TYPE], categories: [hostile('category')] });
  await call('content.import', { file: await upload(hostile('package'), readFileSync(path)) });

  const find = async (nickname) => (await call('content.find', { ref: guidOf(nickname) })).items[0];
  const [start, { key, etag, id: pageId }, odd, gone] = await Promise.all(
    ['Start', 'Page', 'Odd', 'Gone'].map(find),
  );
  await call('content.saveSite', { id: start.id, name: hostile('site') });
  await call('content.saveRedirect', { from: `/${hostile('redirect')}`, targetId: odd.id });
  await call('content.trash', { id: gone.id });
  await call('content.addCategory', { name: hostile('newCat'), description: hostileLines('about') });
  await call('content.addVisitorGroup', {
    name: hostile('group'),
    notes: hostileLines('notes'),
    segments: [hostile('segment')],
  });
  const entries = [
    { kind: 'role', name: hostile('grantee'), levels: ['read'] },
    { kind: 'role', name: 'Everyone', levels: ['read'] },
  ];
  await call('content.setAccess', { id: pageId, entries });
  const draft = await call('content.save', { key, etag, name: hostile('draft') });
  const ready = await call('content.markReady', { key: draft.key, etag: draft.etag });
  await call('content.reject', { key: ready.key, etag: ready.etag, reason: hostileLines('reason') });
  return { pageId, startId: start.id, mediaId: (await find('logo.png')).id };
}

async function addAudience(call, upload) {
  const rows = [
    ['Email', 'Name', 'Country', 'Last seen', hostile('column')],
    ['ana@example.com', hostile('person'), hostile('country'), '2025-01-01', hostileBytes('cell')],
    ['bo@example.com', 'Bo', 'Sweden', hostileBytes('problem'), ''],
  ];
  const file = await upload(hostile('file'), rows.map((row) => `${row.map(csvCell)}\n`).join(''));
  const { importId } = await call('profiles.import', { files: [file] });
  const event = {
    deviceId: hostile('device'),
    eventType: hostile('eventType'),
    value: hostileBytes('event'),
    pageUri: 'javascript:f()',
    pageTitle: hostile('pageTitle'),
    user: {
      email: 'ana@example.com',
      info: { Company: hostileBytes('company'), Website: 'javascript:f()', Picture: 'x' },
    },
    payload: { [hostile('key')]: hostileBytes('payload') },
  };
  await call('api.events.track', { events: [JSON.stringify(event)] });
  await call('scopes.save', { ScopeId: 'shop', Description: hostileBytes('scope') });
  const { SegmentId } = await call('segments.create', {
    Name: hostile('segment'),
    Description: hostileBytes('purpose'),
    Condition: { kind: 'country', is: hostile('country') },
    AvailableForPersonalization: true,
  });
  await call('definitions.save', {
    Name: 'fd_hostile',
    Description: hostileBytes('summary'),
    Category: hostile('shelf'),
    Query: `Events | project DeviceId, EventType, [${JSON.stringify(hostile('result'))}] = Value`,
  });
  const { ProfileId } = (await call('profiles.query', { condition: { kind: 'segment', id: SegmentId } }))
    .items[0];
  return { importId, SegmentId, ProfileId };
}

async function addAddons(call, folder) {
  const about = {
    tags: 'EPiServerModulePackage <img/src=x>',
    description: hostileLines('blurb'),
    authors: hostile('maker'),
    releaseNotes: hostileLines('changes'),
  };
  const contributes = {
    views: [{ id: 'main', text: hostile('view') }],
    menu: [{ path: '/global/addons/hostile', text: hostile('menu'), view: 'main' }],
    commands: [{ id: 'go', text: hostile('command') }],
  };
  const feed = await writeFeed(join(folder, folderNamed('feed')), [
    { ...consolePackage('Installed', { script: ';', contributes }), ...about, title: hostile('addon') },
    { id: 'Offered', version: '1.0.0', ...about, title: hostile('offer') },
  ]);
  writeFiles(feed, { [`${folderNamed('broken')}.nupkg`]: 'Not a zip' });
  const item = formatAttributes({
    menuPath: '/global/addons/own',
    text: hostile('siteMenu'),
    url: '/addons',
  });
  const site = writeFiles(join(folder, folderNamed('siteDir')), {
    'web.config': webConfig(`<episerver.shell><navigation><add${item} /></navigation></episerver.shell>`),
    'packages.config': `<packages><package${formatAttributes({ id: hostile('listed'), version: '1.0' })} /></packages>`,
  });
  await call('addons.attach', { folder: site });
  await call('addons.addFeed', { folder: feed });
  await call('addons.install', { packages: ['Installed'], grant: true });
}

async function addAdmin(call) {
  await call('workspace.save', { name: hostile('workspace') });
  await call('roles.add', { name: hostile('role'), permissions: ['content.read'] });
  await call('users.add', { name: hostile('user'), roles: [hostile('role')] });
  await call('keys.create', { name: hostile('apiKey'), rights: ['read'] });
}
