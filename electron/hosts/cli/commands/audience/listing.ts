import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Condition, fieldRule } from '#shared/audience/condition.ts';
import { conditionOf, LAST_SEEN_OPTIONS, type LastSeenOption, NO_FILTER } from '#shared/audience/filter.ts';
import { CONTACT_KINDS, type ContactKind } from '#shared/audience/profile.ts';
import { repeated, type Session } from '../../cli.ts';
import { conditionOption } from './condition-flag.ts';

export interface FilterFlags {
  search?: string;
  country?: string[];
  contact?: ContactKind[];
  lastSeen?: LastSeenOption;
  segment?: string;
  scope?: string;
  condition?: Condition;
}

const CONTACT_LABELS: Record<string, ContactKind> = {
  identified: 'Known',
  email: 'Mailable',
  phone: 'Callable',
};

export function withFilterFlags(command: Command): Command {
  return command
    .option('--search <text>', 'words to find in the name or Info, whatever their case and accents')
    .option(
      '--country <country>',
      'a code, a name in any spelling, or "none" (repeatable: any of them)',
      repeated,
    )
    .option('--contact <kind>', `${CONTACT_KINDS.join(', ')} (repeatable: any of them)`, parseContact)
    .addOption(
      new Option('--last-seen <when>', 'within 0, 7, 30, 90 or 365 days, before that, or never').choices(
        LAST_SEEN_OPTIONS,
      ),
    )
    .addOption(conditionOption())
    .option('--segment <name>', 'only members of this segment')
    .option('--scope <scope>', 'only profiles in this scope (default: all scopes)');
}

export async function conditionFrom({ call }: Session, flags: FilterFlags): Promise<Condition> {
  const { search = '', country = [], contact = [], lastSeen = null, segment, scope } = flags;
  const within = flags.condition ? [flags.condition] : [];
  if (segment !== undefined)
    within.push({ kind: 'segment', id: (await call('segments.find', { name: segment })).SegmentId });
  if (scope !== undefined) within.push(fieldRule('Scope', { op: 'is', values: [scope] }));
  const countries = country.map((each) => (each.toLowerCase() === 'none' ? null : each));
  return conditionOf({ ...NO_FILTER, search, contact, countries, lastSeen }, ...within);
}

/** Takes the console's labels as well as the API's words. */
function parseContact(text: string, earlier: ContactKind[] = []): ContactKind[] {
  const wanted = text.toLowerCase();
  const kind = CONTACT_KINDS.find((each) => each.toLowerCase() === wanted || each === CONTACT_LABELS[wanted]);
  if (!kind) throw new InvalidArgumentError(`Allowed choices are ${CONTACT_KINDS.join(', ')}.`);
  return [...earlier, kind];
}
