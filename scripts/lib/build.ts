import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { writeBuiltInFeed } from './built-in-feed.ts';
import { recordBundledFiles } from './licences/bundled-files.ts';
import { writeLicenceNotices } from './licences/write-notices.ts';

const SOURCES = ['{electron,renderer,resources,scripts,shared}/**/*', 'package*.json', 'vite.config.ts'];
const STAMP_FILE = 'out/.stamp';

function hashSources(): string {
  const hash = createHash('sha256');
  for (const path of globSync(SOURCES).sort()) {
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

export async function buildIfOutdated(): Promise<void> {
  const stamp = hashSources();
  if (existsSync(STAMP_FILE) && readFileSync(STAMP_FILE, 'utf8') === stamp) return;

  console.error('Building…');
  rmSync('out', { recursive: true, force: true });
  const { createBuilder } = await import('vite');
  const bundledFiles = new Set<string>();
  const builder = await createBuilder({ logLevel: 'warn', plugins: [recordBundledFiles(bundledFiles)] });
  await builder.buildApp();
  writeLicenceNotices(bundledFiles);
  await writeBuiltInFeed();
  writeFileSync(STAMP_FILE, stamp);
}
