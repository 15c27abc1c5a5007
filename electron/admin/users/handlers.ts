import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import { type Grantee, type Role, type User, withImplied } from '#shared/admin/users.ts';
import { pageOf } from '#shared/channels/channel.ts';
import type { userChannels } from '#shared/channels/users.ts';
import { CodedError } from '#shared/errors.ts';
import { ADMINISTRATOR, type Caller } from '#shared/permissions.ts';
import { addUser } from '../users.ts';
import {
  findAccount,
  listUsers,
  removeUser,
  requireUser,
  setDisabled,
  setPasswordHash,
  setRoles,
} from './accounts.ts';
import { type Authority, keepAnAdministrator } from './authority.ts';
import { hashPassword } from './passwords.ts';
import { addRole, listRoles, removeRole, requireRole, saveRole } from './roles.ts';
import { endSignInsOf } from './sign-ins.ts';

export function userHandlers(site: Database, authority: Authority): Handlers<typeof userChannels> {
  const spelt = (roles: string[]): string[] => [
    ...new Set(roles.map((role) => requireRole(site, role).name)),
  ];

  function userToChange(name: string, caller: Caller): User {
    const user = requireUser(site, name);
    authority.overUser(caller, user);
    return user;
  }

  function roleToChange(name: string, caller: Caller): Role {
    const role = requireRole(site, name);
    authority.overRole(caller, role);
    return role;
  }

  return {
    'users.list': () => pageOf(listUsers(site)),

    async 'users.add'({ name, roles: wanted, password }, { caller, now }) {
      const namesake = findAccount(site, name);
      if (namesake) throw new CodedError('conflict', `There is already a user named "${namesake.name}".`);
      const roles = spelt(wanted);
      authority.overUser(caller, { name, roles });
      addUser(site, name, roles, now);
      if (password !== undefined) setPasswordHash(site, name, await hashPassword(password));
      return requireUser(site, name);
    },

    'users.save'(changes, { caller }) {
      const user = userToChange(changes.name, caller);
      const { name } = user;
      const roles = spelt(changes.roles ?? user.roles);
      const isDisabled = changes.isDisabled ?? user.isDisabled;
      authority.overUser(caller, { name, roles });
      if (isDisabled || !roles.includes(ADMINISTRATOR)) keepAnAdministrator(site, user, caller);
      setRoles(site, name, roles);
      setDisabled(site, name, isDisabled);
      if (isDisabled) endSignInsOf(site, name);
      return requireUser(site, name);
    },

    async 'users.setPassword'({ name, password }, { caller }) {
      const user = userToChange(name, caller);
      setPasswordHash(site, user.name, await hashPassword(password));
      endSignInsOf(site, user.name, caller.signIn);
      return { ...user, hasPassword: true };
    },

    'users.remove'({ name }, { caller }) {
      const user = userToChange(name, caller);
      keepAnAdministrator(site, user, caller);
      removeUser(site, user.name);
      return user;
    },

    'roles.list': () => pageOf(listRoles(site)),

    'roles.add'({ name, permissions }, { caller }) {
      authority.overRole(caller, { name, permissions: withImplied(permissions) });
      return addRole(site, name, permissions);
    },

    'roles.save'({ name, permissions }, { caller }) {
      const role = roleToChange(name, caller);
      authority.overRole(caller, { ...role, permissions: withImplied(permissions) });
      return saveRole(site, role, permissions);
    },

    'roles.remove'({ name }, { caller }) {
      const role = roleToChange(name, caller);
      removeRole(site, role);
      return role;
    },

    'grantees.list': () =>
      pageOf([...grantees('role', listRoles(site)), ...grantees('user', listUsers(site))]),
  };
}

function grantees(kind: Grantee['kind'], all: { name: string }[]): Grantee[] {
  return all.map(({ name }) => ({ id: `${kind}:${name}`, kind, name }));
}
