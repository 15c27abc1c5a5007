import { hash } from 'node:crypto';
import { cpSync, existsSync, globSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { connect } from '#core/database/database.ts';
import { dumpDatabase } from '../../support/core.ts';
import { snapshotFolder, tempFolder } from '../../support/folders.ts';

/** Random by design, so that two runs of one command differ in them. */
const RANDOM_ID = /[0-9a-f]{8}-[0-9a-f]{4}-[47][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}/g;
/** The databases, which are read as such, caches, and folders that mean nothing when empty. */
const NO_DATA =
  /^workspace\/(\w+\.db(-wal|-shm)?|blobs(\/\w\w)?|addon-undo(\/\w{16})?|backups|cache(\/(feeds(\/\w+\.v\d\.json\.gz)?|scratch|upgrade\.txt))?)$/;
/** A backup's bytes differ from run to run. The writes that make one restore it. */
const TOLD_BY_NAME = /\.zip$/;

const digest = (text) => hash('sha256', text).slice(0, 16);

/** A digest of the schema and of each table, over every row. */
function digestsOf(file) {
  if (!existsSync(file)) return null;
  const db = connect(file);
  try {
    const schema = db.prepare('SELECT sql FROM sqlite_schema').all();
    const tables = Object.entries({ schema, ...dumpDatabase(db) }).map(([table, rows]) => {
      const lines = rows.map((row) => JSON.stringify(row).replace(RANDOM_ID, 'id'));
      return [table, `${rows.length} rows, ${digest(lines.sort().join('\n'))}`];
    });
    return { format: db.pragma('user_version', { simple: true }), ...Object.fromEntries(tables) };
  } finally {
    db.close();
  }
}

/** Of copies, since opening a database would recover it before the program gets to. */
export function databasesOf(workspace) {
  const copies = tempFolder();
  for (const name of globSync('*.db{,-wal,-journal}', { cwd: workspace }))
    cpSync(join(workspace, name), join(copies, name));
  return { site: digestsOf(join(copies, 'site.db')), audience: digestsOf(join(copies, 'audience.db')) };
}

function contentOf(file) {
  if (file.endsWith('.db')) return databasesOf(dirname(file))[basename(file, '.db')];
  return digest(readFileSync(file, 'latin1').replace(RANDOM_ID, 'id'));
}

/** Both databases, and every other file and folder in and beside the workspace: scratch files and the log too. */
export function stateOf({ root, workspace }) {
  const files = Object.entries(snapshotFolder(root))
    .filter(([path]) => !NO_DATA.test(path))
    .map(([path, content]) => [
      path.replace(RANDOM_ID, 'id').replace(/(?<=upgrade-).*Z/, 'time'),
      content === 'folder' || TOLD_BY_NAME.test(path) ? 'there' : contentOf(join(root, path)),
    ]);
  return { ...databasesOf(workspace), files: Object.fromEntries(files) };
}
