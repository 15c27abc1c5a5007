import type { ComponentType } from 'react';
import type { FieldCatalogue } from '#shared/audience/field.ts';
import { lastDays } from '#shared/audience/period.ts';
import { MINUTES_IN } from '#shared/audience/words/periods.ts';
import { DefinitionEditor, definitionSubject } from '../../workbench/builder/definition-rule.tsx';
import { type DraftEvent, type DraftRule, newGroup, type RuleOfKind } from '../draft/draft.ts';
import { DidEditor, OccasionEditor, SequenceEditor, TotalEditor } from './event-editors.tsx';
import { eventFields } from './fields.ts';
import {
  ContactEditor,
  CountryEditor,
  FieldEditor,
  ListEditor,
  SearchEditor,
  SegmentEditor,
} from './profile-editors.tsx';

export interface EditorProps<Rule> {
  rule: Rule;
  isNegated: boolean;
  onChange(rule: Rule, isNegated?: boolean): void;
}

/** How the builder shows one kind of rule. */
interface RuleKind<Rule> {
  /** The controls after the subject. */
  Editor: ComponentType<EditorProps<Rule>>;
  /** The subject that stands for this rule. Default: the kind's name. */
  subject?(rule: Rule, isNegated: boolean): string;
  /** Whether those controls say that the rule is negated. If not, the row puts "Not" before them. */
  showsNegation: boolean;
}

const KINDS: { [Kind in DraftRule['kind']]: RuleKind<RuleOfKind<Kind>> } = {
  field: { Editor: FieldEditor, subject: ({ field }) => field, showsNegation: true },
  country: { Editor: CountryEditor, showsNegation: true },
  contact: { Editor: ContactEditor, showsNegation: true },
  search: { Editor: SearchEditor, showsNegation: true },
  segment: { Editor: SegmentEditor, showsNegation: true },
  list: { Editor: ListEditor, showsNegation: true },
  definition: {
    Editor: DefinitionEditor,
    subject: ({ name }) => definitionSubject(name),
    showsNegation: true,
  },
  did: {
    Editor: DidEditor,
    subject: (_, isNegated) => (isNegated ? 'didNot' : 'did'),
    showsNegation: true,
  },
  total: { Editor: TotalEditor, subject: ({ measure }) => measure, showsNegation: true },
  occasion: { Editor: OccasionEditor, subject: ({ which }) => which, showsNegation: false },
  sequence: { Editor: SequenceEditor, showsNegation: false },
};

export function kindOf(rule: DraftRule): RuleKind<DraftRule> {
  return KINDS[rule.kind] as RuleKind<DraftRule>;
}

/** What a row starts as. `old` is the rule that it replaces, whose event and period carry over. */
type Start = (old: DraftRule | null, catalogue: FieldCatalogue) => DraftRule;

const eventOf = (old: DraftRule | null, { eventTypes }: FieldCatalogue): DraftEvent =>
  old && 'event' in old
    ? old.event
    : { type: eventTypes.length === 1 ? eventTypes[0]?.name : undefined, where: newGroup('all') };
const periodOf = (old: DraftRule | null) => (old && 'event' in old ? old.period : undefined);

const did: Start = (old, catalogue) => ({
  kind: 'did',
  event: eventOf(old, catalogue),
  period: periodOf(old),
  times: 'atLeast',
  count: 1,
});

export function didEvent(type: string): DraftRule {
  return { kind: 'did', event: { type, where: newGroup('all') }, times: 'atLeast', count: 1 };
}

const total =
  (measure: 'sum' | 'average'): Start =>
  (old, catalogue) => {
    if (old?.kind === 'total') return { ...old, measure };
    const event = eventOf(old, catalogue);
    const [only, another] = eventFields(catalogue, event.type).filter(({ kind }) => kind === 'number');
    const field = only && !another ? only.path : '';
    return {
      kind: 'total',
      event,
      period: periodOf(old),
      measure,
      field,
      test: { op: 'ge', value: Number.NaN },
    };
  };

const occasion =
  (which: 'first' | 'last'): Start =>
  (old, catalogue) => ({
    kind: 'occasion',
    event: eventOf(old, catalogue),
    period: periodOf(old) ?? lastDays(30),
    which,
  });

/** What a row can be about besides a field, under the headings that offer it. */
export const SUBJECTS = {
  behaviour: {
    did,
    didNot: did,
    sum: total('sum'),
    average: total('average'),
    first: occasion('first'),
    last: occasion('last'),
    sequence: (old, catalogue) => ({
      kind: 'sequence',
      event: eventOf(old, catalogue),
      next: eventOf(null, catalogue),
      period: periodOf(old),
      maxMinutes: 7 * MINUTES_IN.day,
    }),
  },
  membership: {
    segment: () => ({ kind: 'segment', id: '' }),
    list: () => ({ kind: 'list', entries: [] }),
  },
  profile: {
    country: () => ({ kind: 'country', anyOf: [] }),
    contact: () => ({ kind: 'contact', is: 'Mailable' }),
    search: () => ({ kind: 'search', text: '' }),
  },
} satisfies Record<string, Record<string, Start>>;

export function startOf(subject: string): Start | undefined {
  return new Map<string, Start>(Object.values(SUBJECTS).flatMap(Object.entries)).get(subject);
}
