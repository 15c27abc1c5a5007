import { constants, cpSync, createWriteStream } from 'node:fs';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fixedClock } from '#core/clock.ts';
import { migrations } from '#core/root/migrations.ts';
import { openCore } from '#core/root/open-core.ts';
import { openWorkspace } from '#core/workspace.ts';
import { activityOf } from '../../../electron/audience/events/activity.ts';
import { EventTable } from '../../../electron/audience/events/event-table.ts';
import { derivedColumns, noFields } from '../../../electron/audience/profiles/fields.ts';
import { ProfileTable } from '../../../electron/audience/profiles/profile-table.ts';
import type { Bench } from '../frame/bench.ts';
import { generatePeople } from './people.ts';
import { devicesOf, generateEvents, NOW } from './visits.ts';

/** Raise it when the generator's output changes. */
const EDITION = 1;
const EVENTS_PER_PROFILE = 5;

/** A folder with `audience.db`, and the same data as CSV files for the peers. It is cached: never write to it. */
export function generatedAudience(bench: Bench, profiles = bench.scaled(1_000_000)): Promise<string> {
  return bench.cached(`audience-${EDITION}-${profiles}`, (folder) =>
    generate(folder, profiles, bench.scratch()),
  );
}

/** A workspace of the run's own that has the generated audience. */
export async function copyOfAudience(bench: Bench, profiles?: number): Promise<string> {
  const [source, folder] = [await generatedAudience(bench, profiles), bench.scratch()];
  (await openWorkspace(folder, migrations)).close();
  cpSync(join(source, 'audience.db'), join(folder, 'audience.db'), { mode: constants.COPYFILE_FICLONE });
  return folder;
}

/** Opens a workspace on the day on which the generated traffic ends. Its workers are the built ones, as users run them. */
export const openAtNow = (folder: string) =>
  openCore(folder, fixedClock(NOW), resolve('out/node/worker.cjs'));

/** For `bench.shared`: one open workspace for the rows that leave its profiles and events as they are. */
export async function openAudience(bench: Bench) {
  const core = await openAtNow(await copyOfAudience(bench));
  bench.atEnd(() => core.close());
  return core;
}

async function generate(folder: string, count: number, workspace: string): Promise<void> {
  const core = await openAtNow(workspace);
  const db = core.workspace.audience;
  const indexes = db
    .prepare(`SELECT name, sql FROM sqlite_schema WHERE type = 'index' AND sql IS NOT NULL`)
    .all();
  const times = Array.from({ length: count + 1 }, () => []);
  const writeCsv = (name, lines) => pipeline(inChunks(lines), createWriteStream(join(folder, name)));

  function* eventLines() {
    const table = new EventTable(db);
    for (const event of generateEvents(count, count * EVENTS_PER_PROFILE)) {
      table.add(event.person, event);
      times[event.person].push(event.time);
      yield [event.person, event.device, event.type, event.time, event.payload?.amount];
    }
  }

  function* profileLines() {
    const table = new ProfileTable(db, 1, new Date(NOW));
    let id = 0;
    for (const person of generatePeople(count)) {
      const fields = { ...noFields(), ...person, ...activityOf(times[++id]) };
      table.create(fields);
      for (const device of devicesOf(id)) table.addDevice(id, device);
      const [flags, country, searchText, nameKey] = derivedColumns(fields);
      const { name, info, lastSeen, visits, payload } = fields;
      const text = searchText.replaceAll('\n', ' ');
      yield [
        id,
        name,
        nameKey,
        info.Email,
        info.Company,
        country,
        flags,
        lastSeen,
        visits,
        payload?.tier,
        text,
      ];
    }
  }

  // Indexes are made far more quickly afterwards, and events come before the profiles that they describe.
  db.exec('PRAGMA foreign_keys = OFF; PRAGMA cache_size = -500000; BEGIN');
  for (const { name } of indexes) db.exec(`DROP INDEX ${name}`);
  await writeCsv('events.csv', eventLines());
  await writeCsv('profiles.csv', profileLines());
  await writeCsv('devices.csv', db.prepare('SELECT device, profile_id FROM devices').raw().iterate());
  for (const { sql } of indexes) db.exec(sql);
  db.exec('COMMIT');
  await core.close();
  cpSync(join(workspace, 'audience.db'), join(folder, 'audience.db'));
}

/** No generated value has a comma or a quote in it. */
function* inChunks(lines: Iterable<unknown[]>) {
  let chunk = '';
  for (const cells of lines) {
    chunk += `${cells.join(',')}\n`;
    if (chunk.length < 1e6) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
