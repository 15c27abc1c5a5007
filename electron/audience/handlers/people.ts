import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import { PROFILE_CONTEXT, profileLabel } from '#shared/audience/profile.ts';
import { membersOf } from '#shared/audience/segment.ts';
import type { peopleChannels } from '#shared/channels/audience/people.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { contextUri } from '#shared/context.ts';
import { CodedError } from '#shared/errors.ts';
import { readTimeline } from '../events/timeline.ts';
import { addToBlacklist, listBlacklist, removeFromBlacklist } from '../profiles/blacklist.ts';
import { editProfile, readEmail } from '../profiles/edit.ts';
import { lookUpProfile } from '../profiles/look-up.ts';
import { eraseForGood, type ForgetElsewhere } from '../profiles/privacy/erase-for-good.ts';
import { exportPerson } from '../profiles/privacy/export-person.ts';
import { profilesOfPerson, profilesWithEmails } from '../profiles/privacy/person.ts';
import { getProfile, profileIdOf } from '../profiles/read-profiles.ts';
import { listScopes, saveScope } from '../profiles/scopes.ts';
import type { Ask } from '../query/ask.ts';
import { allSegments } from '../segments/segments.ts';
import { historyHandlers } from './history.ts';

export function peopleHandlers(
  db: Database,
  ask: Ask,
  elsewhere: ForgetElsewhere,
): Handlers<typeof peopleChannels> {
  return {
    ...historyHandlers(db),

    'profiles.get': ({ ProfileId }) => getProfile(db, ProfileId),

    'profiles.find': ({ key, scope }) => lookUpProfile(db, key, scope),

    'profiles.edit'({ ProfileId, changes }, call) {
      editProfile(db, ProfileId, changes, call);
      const profile = getProfile(db, ProfileId);
      const id = contextUri(PROFILE_CONTEXT, profile.ProfileId);
      call.announce({ store: 'epi.shell.context', op: 'patch', id, fields: { name: profileLabel(profile) } });
      return profile;
    },

    'profiles.exportOne': ({ ProfileId, target }, call) =>
      ask(call, undefined, (engine) =>
        exportPerson(db, profileIdOf(db, ProfileId), call.createFile(target), {
          now: call.now,
          segmentsOf: (id) =>
            allSegments(db)
              .filter((segment) => engine.filterIds(membersOf(segment), [id]).length > 0)
              .map(({ Name }) => Name),
        }),
      ),

    'profiles.erase'({ ProfileId, blacklist }, call) {
      const email = getProfile(db, ProfileId).Info.Email?.toLowerCase();
      if (blacklist && !email)
        throw new CodedError('conflict', 'This profile has no email to blacklist. Nothing was erased.');
      if (blacklist && email) addToBlacklist(db, email, null, call);
      const profileIds = profilesOfPerson(db, profileIdOf(db, ProfileId));
      const subject = {
        profileIds,
        emails: email ? [email] : [],
        scope: null,
        takesSharedDevices: blacklist,
      };
      return eraseForGood(db, subject, call, elsewhere);
    },

    'events.timeline': ({ ProfileId, skip, top }, call) =>
      ask(call, undefined, () => readTimeline(db, profileIdOf(db, ProfileId), skip, top)),

    'blacklist.list': ({ search, skip, top }) => listBlacklist(db, search, skip, top),

    'blacklist.add'({ emails: given, scope }, call) {
      const emails = [...new Set(given.map((text) => readEmail(text).toLowerCase()))];
      const entries = emails.map((email) => addToBlacklist(db, email, scope, call));
      const profileIds = profilesWithEmails(db, emails, scope);
      const subject = { profileIds, emails, scope, takesSharedDevices: true };
      // The same object, since it is told after the commit if a file could not be cleared.
      return Object.assign(eraseForGood(db, subject, call, elsewhere), { entries });
    },

    'blacklist.remove': ({ Email, Scope }) => removeFromBlacklist(db, Email, Scope),

    'scopes.list': () => pageOf(listScopes(db)),

    'scopes.save': (scope) => saveScope(db, scope),
  };
}
