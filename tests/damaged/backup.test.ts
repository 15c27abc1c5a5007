import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { withZipBytes } from '#core/files/zip.ts';
import { MANIFEST_NAME } from '../../electron/admin/backup/manifest.ts';
import { tempPackage } from '../content/support/site.ts';
import { bytesOf, damageFile } from './damage.ts';
import { openHere } from './here.ts';
import { AS_FILE, survives } from './survive.ts';

async function openWithBackup() {
  const { call, file } = await openHere();
  await call('content.import', { file: { path: await tempPackage() } });
  await call('backup.create', { target: file('backup.zip') });
  const options = { kind: 'a backup', maxEntries: 100, maxUnpackedBytes: Infinity };
  const entries = await withZipBytes(
    'backup',
    readFileSync(file('backup.zip').path),
    options,
    async (all) => {
      return new Map(await Promise.all(all.map(async (entry) => [entry.name, await entry.read()])));
    },
  );
  entries.set(MANIFEST_NAME, JSON.parse(entries.get(MANIFEST_NAME)));
  async function read(bytes) {
    const { id } = await call('backup.unpack', { source: file('backup.zip', bytes) });
    await call('backup.discard', { id });
  }
  return { seeds: [entries], read };
}

/** Damage to the list alone, which is a small part of the bytes. */
const inManifest = (random, entries) =>
  bytesOf(new Map(entries).set(MANIFEST_NAME, damageFile(random, entries.get(MANIFEST_NAME))));

/** Damage from before the backup was made, which its hashes do not show. */
function beforeHashing(random, entries) {
  const manifest = structuredClone(entries.get(MANIFEST_NAME));
  const listed = random.pick(manifest.files.filter(({ path }) => path.endsWith('.db')));
  const bytes = damageFile(random, entries.get(listed.path));
  Object.assign(listed, { bytes: bytes.length, sha256: hash('sha256', bytes) });
  return bytesOf(new Map(entries).set(listed.path, bytes).set(MANIFEST_NAME, manifest));
}

survives('a backup', AS_FILE, 20, openWithBackup);
survives("a backup's list of files", { ...AS_FILE, damage: inManifest }, 40, openWithBackup);
survives("a backup's databases", { ...AS_FILE, damage: beforeHashing }, 20, openWithBackup);
