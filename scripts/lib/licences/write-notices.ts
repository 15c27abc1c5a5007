import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { locateInstallation } from '#core/installation.ts';
import type { LicenceNotice } from '#shared/admin/licences.ts';
import { packageNotices } from './package-notices.ts';

const SQLITE_MODULE = resolve('node_modules/better-sqlite3');
const TEXT_FILE = 'out/THIRD-PARTY-NOTICES.txt';

/** These let anyone pass on a copy, under any terms of their own, if the notice goes with it. */
const ALLOWED = ['0BSD', 'Apache-2.0', 'blessing', 'BSD-2-Clause', 'BSD-3-Clause', 'ISC', 'MIT', 'OFL-1.1'];

/** Writes the notices as data for the console, and as text for whoever has only the files. */
export function writeLicenceNotices(bundledFiles: Iterable<string>): void {
  const found = [...packageNotices([...bundledFiles, SQLITE_MODULE]), sqliteNotice()];
  const notices = [...new Map(found.map((notice) => [notice.id, notice])).values()];
  notices.sort((a, b) => a.id.localeCompare(b.id, 'en'));
  refuseOtherLicences(notices);

  writeFileSync(locateInstallation().licencesFile, JSON.stringify(notices));
  const sections = notices.map(
    ({ name, version, licence, text }) => `${name} ${version} (${licence})\n\n${text}`,
  );
  const heading = 'Sitedeck contains the following work of others, each under its own terms.';
  writeFileSync(TEXT_FILE, `${[heading, ...sections].join(`\n\n${'='.repeat(80)}\n`)}\n`);
}

export function refuseOtherLicences(notices: LicenceNotice[]): void {
  const refused = notices.filter(({ licence }) => !isAllowed(licence));
  if (refused.length === 0) return;
  const list = refused.map(({ id, licence }) => `${id} (${licence})`).join(', ');
  throw new Error(
    `Not known to allow bundling: ${list}. Read the licence, then drop the library or add to ALLOWED.`,
  );
}

/** SQLite is compiled into the module's binaries. Its terms open its header file. */
function sqliteNotice(): LicenceNotice {
  const header = readFileSync(join(SQLITE_MODULE, 'deps/sqlite3/sqlite3.h'), 'utf8');
  const [, version] = /#define SQLITE_VERSION\s+"(.+)"/.exec(header) ?? [];
  const [, terms] = /^\/\*(.+?)\*{10}/s.exec(header) ?? [];
  if (!version || !terms) throw new Error("SQLite's header has no version or no terms.");
  const text = terms.replace(/^\*\* ?/gm, '').trim();
  return { id: `SQLite@${version}`, name: 'SQLite', version, licence: 'blessing', text };
}

/** Each licence in the expression has to be allowed, even where it offers a choice. */
function isAllowed(expression: string): boolean {
  return expression
    .replace(/[()]/g, '')
    .split(/ (?:AND|OR) /)
    .every((licence) => ALLOWED.includes(licence));
}
