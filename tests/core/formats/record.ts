// Stores a small fictional workspace as the built Sitedeck writes it, with what its commands answer there:
//   node tests/core/formats/record.ts [another checkout's bin/sitedeck.js]
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import Database from 'better-sqlite3';
import { writeZip } from '#core/files/write-zip.ts';
import { ADMINISTRATION, CHANGES, FILES, PASSWORD, QUESTIONS, RECORDED_AT } from './scenario.ts';

const program = resolve(process.argv[2] ?? 'bin/sitedeck.js');
const folder = mkdtempSync(join(tmpdir(), 'sitedeck-format-'));
const workspace = join(folder, 'workspace');

function sitedeck(command) {
  const args = [program, ...command.split(' '), '--json', '--now', RECORDED_AT, '-w', workspace];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, input: PASSWORD });
  if (status !== 0) throw new Error(`${command}: ${stdout}`);
  return JSON.parse(stdout);
}

mkdirSync(workspace);
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
for (const command of CHANGES) sitedeck(command);

const site = new Database(join(workspace, 'site.db'));
const format = site.pragma('user_version', { simple: true });
site.close();
const target = join(import.meta.dirname, `format-${format}`);
if (existsSync(`${target}.zip`))
  throw new Error(`Format ${format} is stored already, and has to stay as it is.`);

const later = ADMINISTRATION.since <= format ? ADMINISTRATION : { changes: [], questions: [] };
for (const command of later.changes) sitedeck(command);
const answers = [...QUESTIONS, ...later.questions].map((command) => [command, sitedeck(command)]);
writeFileSync(`${target}.json`, `${JSON.stringify(Object.fromEntries(answers), null, 2)}\n`);

const files = readdirSync(workspace, { recursive: true }).filter(
  (path) => !/^(cache|\.sitedeck-)/.test(path) && statSync(join(workspace, path)).isFile(),
);
await writeZip(
  `${target}.zip`,
  files.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(workspace, path))]),
);
rmSync(folder, { recursive: true });
