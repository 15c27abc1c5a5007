import type { Database } from '#core/database/database.ts';
import type { Grantee, Role, User } from '#shared/admin/users.ts';
import { CodedError } from '#shared/errors.ts';
import { ADMINISTRATOR, type Caller, requireHeld } from '#shared/permissions.ts';
import { administrators } from './accounts.ts';
import { requireRole } from './roles.ts';

/** Whether one of content's access lists gives rights to this name. */
export type IsListed = (kind: Grantee['kind'], name: string) => boolean;

/** Holds a manager of users to their own rights. Each check throws `forbidden`. */
export interface Authority {
  /** For giving, changing or removing a role. */
  overRole(caller: Caller, role: Pick<Role, 'name' | 'permissions'>): void;
  /** Whoever may set a user's password can act as them, so this goes by all that the user may do. */
  overUser(caller: Caller, user: Pick<User, 'name' | 'roles'>): void;
}

export function createAuthority(site: Database, isListed: IsListed): Authority {
  function refuseListed(caller: Caller, kind: Grantee['kind'], name: string): void {
    if (caller.roles.includes(ADMINISTRATOR) || !isListed(kind, name)) return;
    throw new CodedError(
      'forbidden',
      `An access list gives rights to the ${kind} "${name}", so only an administrator may do that.`,
    );
  }

  const overRole: Authority['overRole'] = (caller, { name, permissions }) => {
    requireHeld(caller, permissions, `The role "${name}"`);
    if (!caller.roles.includes(name)) refuseListed(caller, 'role', name);
  };

  return {
    overRole,
    overUser(caller, { name, roles }) {
      for (const role of roles) overRole(caller, requireRole(site, role));
      if (name !== caller.name) refuseListed(caller, 'user', name);
    },
  };
}

/** Call it before a user stops being an administrator, in whichever way. */
export function keepAnAdministrator(site: Database, leaving: User, caller: Caller): void {
  const all = administrators(site);
  const others = all.filter(({ name }) => name !== leaving.name);
  if (others.length === all.length) return;
  if (others.length === 0) {
    throw new CodedError(
      'conflict',
      `${leaving.name} is the last administrator. Make someone else one first.`,
    );
  }
  // The command line can always mend this. A browser on another machine cannot.
  const stepsDown = caller.signIn !== undefined && caller.name === leaving.name;
  if (stepsDown && leaving.hasPassword && !others.some(({ hasPassword }) => hasPassword)) {
    throw new CodedError(
      'conflict',
      `${leaving.name} is the last administrator who can sign in. Give another one a password first.`,
    );
  }
}
