import { vi } from 'vitest';
import { statusOf } from '../../../electron/hosts/http/errors.ts';
import { limitedCall, TIME_LIMITS } from '../../../electron/hosts/http/profile-store/limited-call.ts';
import { TrackingQueue } from '../../../electron/hosts/http/profile-store/tracking-queue.ts';
import { addCrowd } from '../../content/support/crowd.ts';
import { guidOf } from '../../content/support/packages.ts';
import { WITH_KEY } from '../../hosts/http/support.ts';
import { eventOf } from '../../profile-store/support.ts';
import { letters, many, nestedJson, onlyPast, refusal, withOwnClock } from '../support.ts';
import { whileHeld } from './general.ts';

const list = (query, { send }) => send('GET', `v1.0/Profiles?${new URLSearchParams(query)}`);
const track = (fields, { send }) => send('POST', 'v1.0/Track', eventOf('device', fields));
const children = (page) => `episerver/v3.0/content/${guidOf(page)}/children`;
const asAnswer = (error) => Promise.reject(refusal(statusOf(error), error.message));

/** Tracks events while a commit is held up. */
async function queueUp(events) {
  const commit = Promise.withResolvers();
  const queue = new TrackingQueue({ dispatch: () => commit.promise }, Infinity);
  const answers = events.map((event) => queue.add([event], { name: 'site' }));
  commit.resolve({ ok: true });
  await Promise.all(answers).catch(asAnswer);
}

export const httpCases = {
  // Node counts the address and each header's name and value, and refuses on reaching its figure.
  'An address with its headers': async (bytes, { ask, accepted }) =>
    accepted(await ask('GET', `/api/v1.0/Scopes?${letters(bytes % 2 ? bytes : bytes - 200)}`)),
  'A JSON body': (bytes, { send }) => send('POST', 'console/call', '{"channel":"jobs.list"}'.padEnd(bytes)),
  'An upload': onlyPast(async (bytes, { begin, answerTo, accepted }) => {
    const request = begin('POST', '/api/console/uploads', { ...WITH_KEY, 'Content-Length': bytes });
    request.write('The start of it');
    return accepted(await answerTo(request).finally(() => request.destroy()));
  }),
  'Children delivered in a page': (top, { send }) => send('GET', `${children('Form')}?top=${top}`),
  'Children delivered without paging': onlyPast((count, { core, send }) => {
    addCrowd(core.workspace.paths.root, 'Child', count);
    return send('GET', children('Child'));
  }),

  'A body, or an event in a bulk': (bytes, { send }) =>
    send('POST', 'v1.0/Track', JSON.stringify(eventOf('device')).padEnd(bytes)),
  'Levels of nesting in a body': (levels, world) => track({ payload: nestedJson(levels - 1) }, world),
  'Events in a bulk': (count, { send }) =>
    send(
      'POST',
      'v1.0/TrackBulk',
      many(count, () => eventOf('device')),
    ),
  'Characters in a device id or an event type': (count, world) => track({ deviceId: letters(count) }, world),
  "A profile's `DeviceIds` or `VisitorGroups`": (count, { send }) =>
    send('POST', 'v1.0/Profiles', { DeviceIds: many(count, (at) => `d${at}`) }),
  '`$skip` and `$top` together': (count, world) => list({ $skip: count - 5, $top: 5 }, world),
  'Characters in a filter': (count, world) => list({ $filter: 'Name eq '.padEnd(count, 'a') }, world),
  'Comparisons in a filter': (count, world) =>
    list({ $filter: many(count, (at) => `Visits eq ${at}`).join(' or ') }, world),
  'Levels of nesting in a filter': (levels, world) =>
    list({ $filter: `${'('.repeat(levels)}Visits eq 1${')'.repeat(levels)}` }, world),
  'Fields in `$orderBy`': (count, world) =>
    list({ $orderBy: many(count, (at) => `Payload.a${at}`).join() }, world),
  'People in one match, and rows in a preview': (count, { send }) =>
    send('POST', 'v2.0/Segments/preview', { Scope: 'default', ProfileQuery: 'Visits ge 0', Take: count }),
  'A request, with its wait for a worker': (seconds, { core }) =>
    withOwnClock(async () => {
      async function dispatch(request, caller, limits) {
        await vi.advanceTimersByTimeAsync(seconds * 1000 - 1);
        return core.dispatcher.dispatch(request, caller, limits);
      }
      const call = limitedCall({ dispatch }, core.owner, new Request('http://localhost/'), TIME_LIMITS);
      await call('scopes.list', {}).catch(asAnswer);
    }),
  "A write's wait, as behind an import": (seconds, { core }) => {
    const call = limitedCall(core.dispatcher, core.owner, new Request('http://localhost/'), TIME_LIMITS);
    const write = () => call('scopes.save', { ScopeId: 'held' }).catch(asAnswer);
    return whileHeld(core.workspace.audience, seconds, write);
  },
  'Events waiting to be written': (count) => queueUp(Array(count).fill(eventOf('device'))),
  'Size of the events waiting': (bytes) => {
    const ofSize = (size) =>
      eventOf('d', { value: letters(size - JSON.stringify(eventOf('d', { value: '' })).length) });
    const piece = 2 ** 17;
    return queueUp([
      ...Array(Math.floor(bytes / piece) - 1).fill(ofSize(piece)),
      ofSize(piece + (bytes % piece)),
    ]);
  },
};
