import type { Database } from '#core/database/database.ts';
import { DEFAULT_SORT } from '#shared/audience/column.ts';
import type { DefinitionPreview, QueryTemplate } from '#shared/audience/definition.ts';
import { checkTemplate } from '#shared/audience/definition-check.ts';
import { boundsOf } from '#shared/audience/period.ts';
import type { Profile } from '#shared/audience/profile.ts';
import type { Json } from '#shared/json.ts';
import type { KqlType } from '#shared/kql/values/types.ts';
import { readProfiles } from '../profiles/read-profiles.ts';
import type { SqlEngine } from '../query/sql-engine.ts';
import { applyTemplate, profilesRule, rowsRule, type Usage } from './apply.ts';

const PROFILE_COLUMNS: [name: string, type: KqlType, read: (profile: Profile) => Json][] = [
  ['ProfileId', 'string', ({ ProfileId }) => ProfileId],
  ['Name', 'string', ({ Name }) => Name],
  ['Info.Email', 'string', ({ Info }) => Info.Email ?? null],
  ['CountryCode', 'string', ({ CountryCode }) => CountryCode],
  ['FirstSeen', 'datetime', ({ FirstSeen }) => FirstSeen],
  ['LastSeen', 'datetime', ({ LastSeen }) => LastSeen],
  ['Visits', 'long', ({ Visits }) => Visits],
  ['Payload', 'dynamic', ({ Payload }) => Payload],
];

/** The number of times narrows the people of an Events query, and not its rows. */
export function previewTemplate(
  db: Database,
  engine: SqlEngine,
  { Type, Query, Parameters }: QueryTemplate,
  usage: Usage,
  page: { skip: number; top: number },
): DefinitionPreview {
  const template = { Type, Query, Parameters };
  const { now } = engine.vantage;
  const { selectsPeople } = checkTemplate(template);
  if (Type === 'Events') {
    const rule = rowsRule(template, usage, now);
    const rows = engine.kql.rows({ ...rule, bounds: boundsOf(rule.period, now) }, page);
    return { ...rows, people: selectsPeople ? engine.count(applyTemplate(template, usage, now)) : null };
  }

  const condition = profilesRule(template, usage, now);
  const profiles = readProfiles(db, engine.ids(condition, { sort: DEFAULT_SORT, language: 'en', ...page }));
  const people = engine.count(condition);
  return {
    columns: PROFILE_COLUMNS.map(([name, type]) => ({ name, type })),
    items: profiles.map((profile) =>
      Object.fromEntries(PROFILE_COLUMNS.map(([name, , read]) => [name, read(profile)])),
    ),
    total: people,
    people,
  };
}
