import type { SignIn } from '#shared/admin/sign-ins.ts';
import type { Role } from '#shared/admin/users.ts';
import { requireUser } from '../../users/accounts.ts';
import type { Description, Rules } from '../description.ts';

const role = (_: unknown, { name, permissions }: Role): Description => ({
  subject: name,
  details: { rights: permissions },
});

const ended = ({ user, address }: SignIn): Description => ({
  subject: user,
  details: { address },
});

export const userRules: Rules = {
  'users.add': (_, { name, roles }) => ({ subject: name, details: { roles } }),
  'users.save': {
    before({ name }, { site }) {
      const before = requireUser(site, name);
      return ({ name: subject, roles, isDisabled }) => {
        const entries: Description[] = [];
        if (roles.join() !== before.roles.join())
          entries.push({ subject, details: { roles, previously: before.roles } });
        if (isDisabled !== before.isDisabled)
          entries.push({ subject, action: isDisabled ? 'users.disable' : 'users.enable' });
        return entries;
      };
    },
  },
  'users.setPassword': (_, { name }) => ({ subject: name }),
  'users.remove': (_, { name, roles }) => ({ subject: name, details: { roles } }),
  'roles.add': role,
  'roles.save': role,
  'roles.remove': role,

  'signIns.start': ({ address }) => ({ details: { address } }),
  'signIns.noteLink': ({ address }) => ({ details: { address } }),
  // Anyone who reaches the server can cause these, so a run of them shares an entry.
  'signIns.noteRefusal': ({ address }) => ({ count: 1, details: { address: [address] }, merges: true }),
  'signIns.noteUse': { exempt: 'It stamps a sign-in once a minute while it is in use.' },
  'signIns.revoke': (_, signIn) => ended(signIn),
  'signIns.revokeOf': (_, { items }) =>
    items.map((signIn) => ({ ...ended(signIn), action: 'signIns.revoke' })),
  'account.signOut': (_, { address }) => ({ details: { address } }),
  'account.changePassword': () => ({}),
};
