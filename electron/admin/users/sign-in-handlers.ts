import type { Database } from '#core/database/database.ts';
import type { Call, Handlers } from '#core/feature.ts';
import type { SignIn } from '#shared/admin/sign-ins.ts';
import { pageOf } from '#shared/channels/channel.ts';
import type { signInChannels } from '#shared/channels/sign-ins.ts';
import { CodedError } from '#shared/errors.ts';
import { findAccount, requireUser, setPasswordHash } from './accounts.ts';
import type { Authority } from './authority.ts';
import { ownerOf } from './callers.ts';
import { endSignIn, endSignInsOf, listSignIns, noteSignInUse, startSignIn } from './sign-ins.ts';

/** Sign-ins that a server holds in memory. All of them are the owner's. */
export interface HeldSignIns {
  list(owner: string, now: Date): SignIn[];
  end(id: string): void;
}

export const NO_LINK_SIGN_INS: HeldSignIns = { list: () => [], end: () => {} };

export function wrongCredentials(): CodedError {
  return new CodedError('unauthenticated', 'The name or the password is wrong.');
}

export function signInHandlers(
  site: Database,
  authority: Authority,
  links: () => HeldSignIns,
): Handlers<typeof signInChannels> {
  function signInsOf(user: string | undefined, now: Date): SignIn[] {
    const all = [...links().list(ownerOf(site)?.name ?? '', now), ...listSignIns(site, now)];
    return all.filter((signIn) => user === undefined || signIn.user === user);
  }

  function end(id: string, among: SignIn[], call: Pick<Call, 'onCommit'>): SignIn {
    const signIn = among.find((each) => each.id === id);
    if (!signIn) throw new CodedError('not-found', `There is no sign-in "${id}". It may have ended already.`);
    if (signIn.method === 'link') call.onCommit(() => links().end(id));
    else endSignIn(site, id);
    return signIn;
  }

  /** Checking a password takes a while, in which it may have been reset or its user disabled. */
  function requireUnchanged(name: string, checkedHash: string): void {
    const account = findAccount(site, name);
    if (account?.passwordHash !== checkedHash || account.isDisabled) throw wrongCredentials();
  }

  return {
    'signIns.list': ({ user }, { now }) => pageOf(signInsOf(user && requireUser(site, user).name, now)),
    'signIns.revoke'({ id }, call) {
      const signIn = end(id, signInsOf(undefined, call.now), call);
      authority.overUser(call.caller, requireUser(site, signIn.user));
      return signIn;
    },
    'signIns.revokeOf'({ user: name, id }, call) {
      const user = requireUser(site, name);
      authority.overUser(call.caller, user);
      const theirs = signInsOf(user.name, call.now);
      return pageOf((id ? [{ id }] : theirs).map((each) => end(each.id, theirs, call)));
    },

    'account.signIns': (_, { caller, now }) => pageOf(signInsOf(caller.name, now)),
    'account.signOut': ({ id }, call) => end(id, signInsOf(call.caller.name, call.now), call),

    'signIns.start'({ secretHash, checkedHash, ...from }, { caller, now }) {
      requireUnchanged(caller.name, checkedHash);
      startSignIn(site, caller.name, secretHash, from, now);
      return null;
    },
    // All that these two leave is an entry in the audit log.
    'signIns.noteLink': () => null,
    'signIns.noteRefusal': () => null,
    'signIns.noteUse'({ id }, { now }) {
      noteSignInUse(site, id, now);
      return null;
    },
    'account.changePassword'({ passwordHash, checkedHash }, { caller }) {
      requireUnchanged(caller.name, checkedHash);
      setPasswordHash(site, caller.name, passwordHash);
      endSignInsOf(site, caller.name, caller.signIn);
      return null;
    },
  };
}
