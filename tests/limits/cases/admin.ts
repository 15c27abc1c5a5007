import { randomUUID } from 'node:crypto';
import { MANIFEST_NAME, requireListable } from '../../../electron/admin/backup/manifest.ts';
import { Attempts } from '../../../electron/admin/users/attempts.ts';
import { Doorkeeper } from '../../../electron/admin/users/doorkeeper.ts';
import { unlessExpired } from '../../../electron/admin/users/lifetime.ts';
import { startSignIn } from '../../../electron/admin/users/sign-ins.ts';
import { guidOf } from '../../content/support/packages.ts';
import { rawZip } from '../../support/raw-zip.ts';
import { letters, many, refusal } from '../support.ts';

/** The last instant within so many seconds from the start of time. */
const within = (seconds) => new Date(seconds * 1000 - 1);

function requireLive(lastSeenAt, now) {
  const signIn = { signedInAt: new Date(0).toISOString(), lastSeenAt: lastSeenAt.toISOString() };
  if (!unlessExpired(signIn, now)) throw refusal('it ends');
}

function fail(attempts, count, nameAt) {
  for (let at = 0; at < count; at++) attempts.begin(nameAt(at), undefined, '192.0.2.1', new Date(0));
}

export const unpackManifest = ({ call, file }, text, options) =>
  call('backup.unpack', { source: file('backup.zip', rawZip([[MANIFEST_NAME, text, options]])) });

export const adminCases = {
  'Characters in the name of a user or a role': (count, { rehearse }) =>
    rehearse('roles.add', { name: letters(count), permissions: [] }),
  'Characters in a password': (count, { rehearse }) =>
    rehearse('users.add', { name: 'Wordy', roles: ['editor'], password: letters(count) }),
  'The body of a sign-in': async (bytes, { ask, accepted }) => {
    const options = { headers: { 'X-Requested-With': 'test' }, body: '{}'.padEnd(bytes) };
    return accepted(await ask('POST', '/api/console/sign-in', options));
  },
  'Failed sign-ins that count for a name': (count) => fail(new Attempts(), count, () => 'ana'),
  'Failed sign-ins that count for an address, or an IPv6 /64': (count) => fail(new Attempts(), count, String),
  'Time for which a failed sign-in counts': (seconds) => {
    const attempts = new Attempts();
    const isTurnedAway = (now) => {
      try {
        return !attempts.begin('ana', undefined, '192.0.2.1', now);
      } catch {
        return true;
      }
    };
    while (!isTurnedAway(new Date(0)));
    if (!isTurnedAway(within(seconds))) throw refusal('it is forgotten');
  },
  'Passwords being checked at one time': async (count, { core }) => {
    const doorkeeper = new Doorkeeper(core);
    const tries = many(count, (at) =>
      doorkeeper.signIn({ name: `guest${at}`, password: 'wrong' }, { address: `192.0.2.${at}` }),
    );
    const outcomes = await Promise.allSettled(tries);
    throw outcomes.at(-1).reason;
  },
  'A sign-in without a request': (seconds) => requireLive(new Date(0), within(seconds)),
  'A sign-in in any case': (seconds) => requireLive(within(seconds), within(seconds)),
  'Sign-ins of one user': (count, { core: { workspace, owner } }) => {
    const { site } = workspace;
    site.exec('BEGIN');
    try {
      for (let at = 0; at < count; at++)
        startSignIn(site, owner.name, randomUUID(), { address: '192.0.2.1', agent: '' }, new Date(at));
      if (site.prepare('SELECT count(*) FROM sign_ins').pluck().get() < count)
        throw refusal('the least used ends');
    } finally {
      site.exec('ROLLBACK');
    }
  },
  'Characters of a value in the audit log': async (count, { call }) => {
    const template = `a${count}/`.padEnd(count, 'segment/');
    const [{ typeId }] = (await call('content.find', { ref: guidOf('Form') })).items;
    await call('content.addRoute', { typeId, kind: 'action', template });
    const { items } = await call('audit.list', { text: `a${count}` });
    if (!JSON.stringify(items).includes(template)) throw refusal('the rest is cut');
  },
  'Files in a backup': (count) => requireListable(Array(count).fill(`blobs/00/${'0'.repeat(64)}`)),
  "A backup's list of files": (size, world) => unpackManifest(world, '{}', { size }),
};
