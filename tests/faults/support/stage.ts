import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { webConfig, writeFeed, writeFiles } from '../../addons/support.ts';
import { asset, page, smallSite, writePackage } from '../../content/support/packages.ts';
import { tempFile, tempFolder } from '../../support/folders.ts';
import { answerOf, here } from './launch.ts';

const lines = (header, count, line) =>
  [header, ...Array.from({ length: count }, (_, n) => line(n))].join('\n');

/** Fictional people, numbered from `first`. */
export const peopleCsv = (first, count) =>
  lines('DeviceId,Name,Email', count, (n) => `d${first + n},Person ${first + n},p${first + n}@post.example`);

export const eventsCsv = (count) =>
  lines('DeviceId,EventTime,EventType', count, (n) => `d${n * 2},2025-03-01T10:00:00Z,purchase`);

export const eventsOf = (...devices) =>
  devices.map((deviceId) => ({ deviceId, eventType: 'visit', value: 'Came by', trackId: `t-${deviceId}` }));

const tool = (version) => ({
  id: 'Tool',
  version,
  files: {
    'lib/Tool.dll': `tool ${version}`,
    'content/web.config.transform': `<configuration><appSettings><add key="tool" value="${version}" /></appSettings></configuration>`,
  },
});

export const packed = (name, text) => tempFile(`${name}.gz`, gzipSync(text));

/** More pages, a new picture, and a picture whose bytes the workspace has already. */
export function morePages(mapBytes = 100) {
  return writePackage(join(tempFolder(), 'more.episerverdata'), [
    ...smallSite(),
    page('Trails', 'Start'),
    page('Huts', 'Trails'),
    asset('media', 'Map.png', 'Pictures', { file: Buffer.alloc(mapBytes, 'map') }),
    asset('media', 'Mark.png', 'Pictures', { file: Buffer.from('\x89PNG logo', 'latin1') }),
  ]);
}

/** A folder for a workspace and what is written beside it, which can be put back as it was. */
export function emptyStage(root = tempFolder()) {
  const workspace = join(root, 'workspace');
  const saved = tempFolder();
  const launch = here(workspace);
  mkdirSync(workspace);
  return {
    root,
    workspace,
    launch,
    run: (...args) => answerOf(launch(...args)),
    save: () => cpSync(root, saved, { recursive: true }),
    reset() {
      for (const name of readdirSync(root)) rmSync(join(root, name), { recursive: true });
      cpSync(saved, root, { recursive: true });
    },
  };
}

/** With earlier work of each kind, which no fault may touch. */
export async function fill(stage) {
  const { workspace, run } = stage;
  await run('content', 'import', await writePackage(join(tempFolder(), 'site.episerverdata'), smallSite()));
  await run('profiles', 'import', tempFile('first.csv', peopleCsv(0, 6)));
  await run('events', 'import', tempFile('first.csv', eventsCsv(2)));
  writeFiles(join(workspace, 'site'), { 'web.config': webConfig() });
  await run('addons', 'feeds', 'add', await writeFeed(tempFolder(), [tool('1'), tool('2')]));
  return stage;
}
