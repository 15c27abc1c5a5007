import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { fixedClock } from '#core/clock.ts';
import { ensureSample } from '#core/root/sample.ts';
import { channels } from '#shared/channels/index.ts';
import { storeEntries } from '#shared/stores/index.ts';
import { startServer } from '../../../../electron/hosts/http/server.ts';
import { cliFor } from '../../../support/cli.ts';
import { parseOnly, sitedeckCallsIn } from '../../../support/command-tree.ts';
import { NOW, openTestCore } from '../../../support/core.ts';
import { tempFolder } from '../../../support/folders.ts';
import { Facts } from '../facts.ts';

/** Their fields are named by the data. */
const OPEN_ENDED = /\.(Payload|[pP]arameters|texts)$/;

const FILES = {
  'people.csv': 'email,name,first seen\nana@example.com,Ana,2024-01-01\nbo@example.com,Bo,never\n',
  'orders.csv': 'id,time,amount\nd1,2025-03-01,10\nd2,never,5\n',
  'terms.txt': 'Fictional terms.',
  'ridge.png': 'Not a real picture.',
};

/** A null tells nothing of the type, and so adds only the name. */
function addShape(facts, name, value) {
  facts.add(name, value !== null && (Array.isArray(value) ? 'array' : typeof value));
  if (Array.isArray(value)) for (const item of value) addShape(facts, `${name}[]`, item);
  else if (value && typeof value === 'object' && !OPEN_ENDED.test(name))
    for (const [field, inner] of Object.entries(value)) addShape(facts, `${name}.${field}`, inner);
}

async function newSample() {
  const folder = join(tempFolder(), 'sample');
  await ensureSample(folder, fixedClock(NOW));
  // So that there is a problem to list and repair.
  rmSync(join(folder, 'site/modules/_protected/Fjallvind.Redirects/ClientResources/main.js'));
  return folder;
}

const linesOf = (file) =>
  readFileSync(join(import.meta.dirname, file), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith('#'));

/** Runs `commands.txt`, and notes the shape of what each prints with `--json`. */
export async function commandAnswerFacts() {
  const [facts, files, sitedeck] = [new Facts(), tempFolder(), cliFor(await newSample())];
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(files, name), content);
  let last = {};
  for (const line of linesOf('commands.txt')) {
    const args = sitedeckCallsIn(`sitedeck ${line}`)[0].map((arg) =>
      arg.replace('$FILES', files).replace(/^\$LAST_(\w+)/, (_, field) => last[field]),
    );
    const { json } = await sitedeck(...args, '--json', '--now', NOW);
    if (json?.error) throw new Error(`sitedeck ${line}: ${json.error.message}`);
    addShape(facts, `${parseOnly(args)} json`, json);
    last = json;
  }
  for (const args of [['content', 'show', '/none/'], ['--none']]) {
    const { status, json } = await sitedeck(...args, '--json');
    addShape(facts, `failure ${json.error.code}, exit ${status}, json`, json);
  }
  return facts;
}

/** Asks a real server for `requests.txt`, and for every store that needs no query. */
export async function httpAnswerFacts() {
  const core = await openTestCore({ folder: await newSample() });
  const server = await startServer(core, { host: '127.0.0.1', port: 0, apiKey: 'for-this-test' });
  onTestFinished(() => server.close());
  const stores = storeEntries
    .filter(([, { query }]) => channels[query].input.safeParse({}).success)
    .map(([, { route }]) => `/api/stores/${route}`);

  const facts = new Facts();
  for (const path of [...stores, ...linesOf('requests.txt')]) {
    const headers = { Authorization: 'epi-single for-this-test', Accept: 'application/json' };
    const response = await fetch(server.url + path, { headers });
    const name = path.startsWith('/api/stores/') ? path.replace(/\?.*/, '') : path;
    facts.add(name, `status ${response.status}`);
    const json = await response.json();
    if (!path.startsWith('/swagger')) addShape(facts, `${name} json`, json);
  }
  return facts;
}
