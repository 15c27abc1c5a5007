import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { availableParallelism, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from '../e2e/support/served-console.ts';

/**
 * Tracks from 50 connections while segments are read: `npm run bench:api -- [seconds] [events per request]`.
 * It starts a server of its own on loopback, and fails on any error or lost event.
 */

const [seconds = 20, perRequest = 100] = process.argv.slice(2).map(Number);
const CONNECTIONS = 50;
const VISITORS = 50_000;

const workspace = mkdtempSync(join(tmpdir(), 'sitedeck-bench-'));
const createKey = [
  'bin/sitedeck.js',
  'keys',
  'create',
  'Bench',
  '--rights',
  'write',
  '--json',
  '-w',
  workspace,
];
const { key } = JSON.parse(execFileSync(process.execPath, createKey));
const server = await serve(workspace);
const options = { agent: new Agent({ keepAlive: true }), headers: { Authorization: `epi-single ${key}` } };

async function ask(method, path, body) {
  const response = await new Promise((resolve, reject) =>
    request(`${server.url}/api/v1.0/${path}`, { ...options, method }, resolve)
      .on('error', reject)
      .end(body),
  );
  const answer = await text(response);
  if (response.statusCode >= 300) throw new Error(`${method} ${path}: ${answer}`);
  return JSON.parse(answer);
}

// Spread over the indexes as real cookies are.
const deviceOf = (visitor) =>
  `${(Math.imul(visitor, 0x9e3779b1) >>> 0).toString(16).padStart(8, '0')}-53d1-4b7a-9c11-0a2b3c4d5e6f`;
const pick = (list) => list[Math.floor(Math.random() * list.length)];
const anyVisitor = () => Math.floor(Math.random() * VISITORS);

/** Mostly page views, and one visitor in five is signed in. */
function eventOf(visitor) {
  const isOrder = Math.random() < 0.05;
  return {
    deviceId: deviceOf(visitor),
    eventType: isOrder ? 'order' : 'epiPageView',
    value: isOrder ? 'Placed an order' : 'Viewed Tents',
    pageUri: 'https://fjallvind.example/en/tents/',
    user: visitor % 5 ? undefined : { name: `Visitor ${visitor}`, email: `v${visitor}@fjallvind.example` },
    payload: isOrder
      ? { amount: visitor % 900 }
      : { epi: { contentGuid: deviceOf(visitor % 200), language: 'en' } },
  };
}

function batchOf(visitors) {
  const events = visitors.map(eventOf);
  const [path, body] = events.length === 1 ? ['Track', events[0]] : ['TrackBulk', events];
  return { path, body: Buffer.from(JSON.stringify(body)), size: events.length };
}

let acknowledged = 0;
async function track({ path, body, size }) {
  await ask('POST', path, body);
  acknowledged += size;
}

const errors = [];
async function repeatUntil(end, pauseMs, step) {
  const times = [];
  while (performance.now() < end) {
    const start = performance.now();
    await step().catch((error) => errors.push(error));
    times.push(performance.now() - start);
    if (pauseMs) await sleep(pauseMs);
  }
  return times;
}

function summary(times) {
  const sorted = times.flat().sort((a, b) => a - b);
  const at = (share) => sorted[Math.ceil(share * sorted.length) - 1].toFixed(1);
  return { requests: sorted.length, 'median ms': Number(at(0.5)), '99th percentile ms': Number(at(0.99)) };
}

try {
  for (let first = 0; first < VISITORS; first += 100)
    await track(batchOf(Array.from({ length: 100 }, (_, n) => first + n)));
  const ids = (await ask('GET', 'Profiles?$top=5000')).items.map(({ ProfileId }) => ProfileId);
  const segment = {
    Name: 'Known',
    Scope: 'default',
    ProfileQuery: 'ContactInformation eq Mailable and Visits ge 1',
  };
  const { SegmentId } = await ask('POST', 'Segments', JSON.stringify(segment));
  const reads = {
    'membership check': [5, () => ask('POST', `Segments/${SegmentId}/matchbyprofileid`, `["${pick(ids)}"]`)],
    'profile by device': [20, () => ask('GET', `Profiles?$filter=DeviceIds+eq+${deviceOf(anyVisitor())}`)],
    'segment, recounted': [200, () => ask('GET', `Segments/${SegmentId}`)],
  };
  for (const [, read] of Object.values(reads)) await read();

  // Made beforehand, or the work of making them would count as the server's delay.
  const batches = Array.from({ length: (2 * VISITORS) / perRequest }, () =>
    batchOf(Array.from({ length: perRequest }, anyVisitor)),
  );

  const [before, start, load] = [acknowledged, performance.now(), loadavg()[0]];
  const end = start + seconds * 1000;
  const sendEvents = () => track(pick(batches));
  const runs = {
    tracking: Promise.all(Array.from({ length: CONNECTIONS }, () => repeatUntil(end, 0, sendEvents))),
  };
  for (const [name, [pauseMs, read]] of Object.entries(reads)) runs[name] = repeatUntil(end, pauseMs, read);
  const table = {};
  for (const [name, run] of Object.entries(runs)) table[name] = summary(await run);
  const perSecond = Math.round(((acknowledged - before) * 1000) / (performance.now() - start));
  const lost = acknowledged - (await ask('GET', 'TrackEvents?$top=0')).total;

  console.table(table);
  console.log(`${perSecond} events a second, ${errors.length} errors, ${lost} lost`);
  console.log(
    `${availableParallelism()} cores; load average ${load.toFixed(1)} before, ${loadavg()[0].toFixed(1)} after`,
  );
  if (errors.length > 0) console.error(errors[0]);
  process.exitCode = errors.length > 0 || lost !== 0 ? 1 : 0;
} finally {
  options.agent.destroy();
  await server.stop();
  rmSync(workspace, { recursive: true });
}
