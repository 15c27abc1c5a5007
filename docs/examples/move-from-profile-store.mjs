// Copies a Profile Store's settings to Sitedeck, and saves its people and events in the current folder
// for `sitedeck profiles import` and `sitedeck events import`. See ../profile-store.md.
import { open } from 'node:fs/promises';

const PAGE_SIZE = 1000;
/** The service wants $skip + $top to stay below 10,000. */
const WINDOW = 9000;

const missing = ['OLD_URL', 'OLD_KEY', 'NEW_URL', 'NEW_KEY'].filter((name) => !process.env[name]);
if (missing.length > 0) {
  console.error(`Set ${missing.join(', ')}.`);
  process.exit(2);
}

async function ask(side, method, path, body) {
  const response = await fetch(`${process.env[`${side}_URL`].replace(/\/$/, '')}/api/${path}`, {
    method,
    headers: {
      Authorization: `epi-single ${process.env[`${side}_KEY`]}`,
      'Content-Type': 'application/json',
    },
    body: body && JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${await response.text()}`);
  return response.json();
}

/** Gets past the window by starting again from the last time seen. Importing skips what comes twice. */
async function* everything(list, timeField) {
  for (let since = '', skip = 0; ; ) {
    const order = timeField ? `&$orderBy=${timeField}` : '';
    const filter = since && `&$filter=${encodeURIComponent(`${timeField} ge ${since}`)}`;
    const { items, total } = await ask(
      'OLD',
      'GET',
      `${list}?$skip=${skip}&$top=${PAGE_SIZE}${order}${filter}`,
    );
    yield* items;
    skip += items.length;
    if (items.length === 0 || skip >= total) return;
    if (skip < WINDOW) continue;
    const last = items.at(-1)[timeField];
    if (!last || last === since)
      throw new Error(`${list} has more than ${WINDOW} items that cannot be told apart by time.`);
    [since, skip] = [last, 0];
  }
}

function report(error) {
  console.error(error.message);
  process.exitCode = 1;
}

async function copy(list, send) {
  let count = 0;
  try {
    for await (const item of everything(list)) await send(item).then(() => count++, report);
  } catch (error) {
    report(error);
  }
  console.log(`${list}: ${count} done`);
}

async function save(list, timeField, path) {
  const file = await open(path, 'w');
  let count = 0;
  for await (const item of everything(list, timeField)) {
    await file.write(`${JSON.stringify(item)}\n`);
    count++;
  }
  await file.close();
  console.log(`${list}: ${count} saved in ${path}`);
}

const put = (list, id, item) => ask('NEW', 'PUT', `v2.0/${list}/${encodeURIComponent(id)}`, item);

await copy(
  'v1.0/scopes',
  async (scope) => scope.ScopeId === 'default' || put('scopes', scope.ScopeId, scope),
);
await copy('v1.0/blacklists', (entry) => ask('NEW', 'POST', 'v1.0/blacklists', entry));
await copy(
  'v2.0/filterdefinitions',
  async (each) => each.Shared || put('filterdefinitions', each.Name, each),
);
await copy('v2.0/segments', async (segment) => {
  if (segment.ProfileFilter)
    throw new Error(`"${segment.Name}" was made in Insight. Make it anew in the console.`);
  await put('segments', segment.SegmentId, segment);
});
await save('v1.0/profiles', 'UpdateTime', 'profiles.jsonl');
await save('v1.0/trackevents', 'EventTime', 'events.jsonl');
