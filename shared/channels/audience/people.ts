import { z } from 'zod';
import {
  type BlacklistEntry,
  type Erasure,
  MAX_PAGE_SIZE,
  type PersonalData,
  type Profile,
  type ProfileEvent,
  type Scope,
  scopeNameSchema,
} from '../../audience/profile.ts';
import { profileChangeSchema } from '../../audience/profile-edit.ts';
import { fileTargetSchema } from '../../files.ts';
import { channel, type Page, returns } from '../channel.ts';
import { paging, VISITOR_DATA } from './common.ts';
import { historyChannels } from './history.ts';

const ProfileId = z.string();
const shortText = z.string().trim().max(1000);
/** Null stands for every scope. */
const blacklistScope = scopeNameSchema.nullable().default(null);

const erases = {
  permission: 'audience.write',
  runs: 'job',
  writes: 'audience',
  changes: [...VISITOR_DATA, 'sitedeck.blacklist', 'sitedeck.segments.history'],
} as const;

export const peopleChannels = {
  ...historyChannels,

  'profiles.get': channel({
    input: z.object({ ProfileId }),
    output: returns<Profile>(),
    permission: 'audience.read',
  }),
  /** By profile id, email or device id. */
  'profiles.find': channel({
    input: z.object({ key: shortText.min(1), scope: scopeNameSchema.optional() }),
    output: returns<Profile>(),
    permission: 'audience.read',
  }),
  'profiles.edit': channel({
    input: z.object({ ProfileId, changes: z.array(profileChangeSchema).max(1000) }),
    output: returns<Profile>(),
    permission: 'audience.write',
    writes: 'audience',
    changes: [...VISITOR_DATA, 'epi.shell.context'],
  }),
  /** Everything about one person, in all scopes, as a JSON file. */
  'profiles.exportOne': channel({
    input: z.object({ ProfileId, target: fileTargetSchema }),
    output: returns<PersonalData>(),
    permission: 'audience.read',
    runs: 'query',
  }),
  'profiles.erase': channel({
    input: z.object({ ProfileId, blacklist: z.boolean().default(false) }),
    output: returns<Erasure>(),
    ...erases,
  }),
  /** One profile's events, newest first. */
  'events.timeline': channel({
    input: z.object({ ProfileId, ...paging }),
    output: returns<Page<ProfileEvent>>(),
    permission: 'audience.read',
    runs: 'query',
  }),

  'blacklist.list': channel({
    input: z.object({ search: shortText.default(''), ...paging }),
    output: returns<Page<BlacklistEntry>>(),
    permission: 'audience.read',
  }),
  /** Also erases, at once, what is stored about those emails. */
  'blacklist.add': channel({
    input: z.object({ emails: z.array(shortText).min(1).max(MAX_PAGE_SIZE), scope: blacklistScope }),
    output: returns<Erasure & { entries: BlacklistEntry[] }>(),
    ...erases,
  }),
  'blacklist.remove': channel({
    input: z.object({ Email: shortText, Scope: blacklistScope }),
    output: returns<BlacklistEntry>(),
    permission: 'audience.write',
    writes: 'audience',
    changes: ['sitedeck.blacklist', 'sitedeck.imports.undoplans'],
  }),

  'scopes.list': channel({
    input: z.object({}),
    output: returns<Page<Scope>>(),
    permission: 'audience.read',
  }),
  /** Creates the scope, or changes its description. */
  'scopes.save': channel({
    input: z.object({ ScopeId: scopeNameSchema, Description: shortText.nullable().default(null) }),
    output: returns<Scope>(),
    permission: 'audience.write',
    writes: 'audience',
    changes: ['sitedeck.scopes'],
  }),
};
