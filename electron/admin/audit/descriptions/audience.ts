import { sql } from '#core/database/database.ts';
import type { Workspace } from '#core/workspace.ts';
import type { ImportReport } from '#shared/audience/import.ts';
import { type FileRef, fileNameOf } from '#shared/files.ts';
import { type Description, givenFields, type Rules } from '../description.ts';

/** By row number alone, which says nothing once the profile is gone. */
function person({ audience }: Workspace, guid: string): Description {
  const id = sql<number>(audience, 'SELECT id FROM profiles WHERE guid = ?').pluck().get(guid.toLowerCase());
  return { target: { kind: 'profile', id: String(id) } };
}

const segment = ({ SegmentId, Name }: { SegmentId: string; Name: string }): Description => ({
  subject: Name,
  target: { kind: 'segment', id: SegmentId },
});

const anImport = (id: number): Description => ({ target: { kind: 'import', id: String(id) } });

const imported = ({ files }: { files: FileRef[] }, report: ImportReport): Description => ({
  ...anImport(report.importId),
  subject: files.map(fileNameOf).join(', '),
  details: { read: report.read, created: report.created, skipped: report.skipped || null },
});

/** Programs make these calls by the thousand. */
const counted = (count = 1): Description => ({ count, merges: true });

export const audienceRules: Rules = {
  'profiles.import': imported,
  'events.import': imported,
  'imports.undo': ({ importId }, { removedProfiles, restoredProfiles, removedEvents }) => ({
    ...anImport(importId),
    subject: `#${importId}`,
    details: { profiles: removedProfiles + restoredProfiles, events: removedEvents },
  }),

  'profiles.edit': ({ changes }, { ProfileId }, workspace) => ({
    ...person(workspace, ProfileId),
    details: { fields: changes.map(({ field }) => field) },
    merges: true,
  }),
  'profiles.editMany': ({ items }) => ({
    ...counted(items.length),
    details: { fields: [...new Set(items.flatMap(({ changes }) => changes.map(({ field }) => field)))] },
  }),
  'profiles.erase': ({ blacklist }, { profiles, events }) => ({
    action: blacklist ? 'profiles.eraseAndBlacklist' : 'profiles.erase',
    details: { profiles, events },
  }),
  'blacklist.add': ({ scope }, { entries, profiles, events }) => ({
    count: entries.length,
    details: { scope, profiles, events },
  }),
  'blacklist.remove': (_, { Scope }) => ({ details: { scope: Scope } }),
  'scopes.save': (_, { ScopeId }) => ({ subject: ScopeId }),

  'segments.create': (_, saved) => segment(saved),
  'segments.duplicate': (_, saved) => segment(saved),
  'segments.save': (input, saved) => ({
    ...segment(saved),
    ...(input.Archived !== undefined && {
      action: input.Archived ? 'segments.archive' : 'segments.unarchive',
    }),
    details: {
      fields: givenFields(input, 'Name', 'Description', 'Condition', 'AvailableForPersonalization'),
    },
  }),
  'segments.favour': { exempt: 'A star concerns nobody but its user.' },
  'definitions.save': (_, { Id, Name }) => ({ subject: Name, target: { kind: 'definition', id: Id } }),
  'definitions.remove': (_, { Name }) => ({ subject: Name }),

  'api.events.track': { exempt: 'Events are a record in themselves, and tracking has to stay fast.' },
  'api.events.remove': () => counted(),
  'api.profiles.save': () => counted(),
  'api.profiles.remove': () => counted(),
  'api.scopes.remove': ({ id }) => ({ subject: id }),
  'api.segments.save': (_, saved) => ({ ...segment(saved), action: 'segments.save' }),

  // These change nothing, but take personal data out of the workspace.
  'profiles.export': ({ format }, { count }) => ({ count, details: { format } }),
  'profiles.exportOne': ({ ProfileId }, _, workspace) => person(workspace, ProfileId),
  'definitions.export': ({ format }, { count }) => ({ count, details: { format } }),
  'imports.saveProblems': ({ importId }) => ({ ...anImport(importId), subject: `#${importId}` }),
};
