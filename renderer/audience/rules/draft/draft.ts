import {
  type Condition,
  type EventRule,
  type EventSelector,
  group,
  not,
} from '#shared/audience/condition.ts';
import { CONDITION_LIMITS, conditionSchema } from '#shared/audience/condition-schema.ts';
import { countriesIn } from '#shared/audience/words/sentence.ts';
import type { Fault } from '../../workbench/fault.ts';

export const MODES = ['all', 'any', 'none', 'notAll'] as const;
export type Mode = (typeof MODES)[number];

/** A condition as the builder shows it. It has no defaults of its own, so what is shown is what is saved. */
export interface Group {
  id: string;
  mode: Mode;
  parts: Part[];
  /** On the root, while it was last edited as OData. With a fault, the parts are those from before it. */
  written?: { text: string; fault: Fault | null; ranged: string[] };
}

export interface Row {
  id: string;
  /** Null until a subject is chosen. A number that is not filled in is NaN. */
  rule: DraftRule | null;
  isNegated: boolean;
  /** A saved rule may mean its blanks, and keeps them until it is edited. */
  isAsSaved?: true;
}

export type Part = Group | Row;

export interface DraftEvent {
  type?: string;
  where: Group;
}

type WithDraftEvents<Rule> = { [Key in keyof Rule]: Key extends 'event' | 'next' ? DraftEvent : Rule[Key] };

export type DraftRule =
  | Exclude<Condition, { of: unknown } | EventRule | { kind: 'country' }>
  | { kind: 'country'; anyOf: (string | null)[] }
  | WithDraftEvents<EventRule>;

export type RuleOfKind<Kind> = Extract<DraftRule, { kind: Kind }>;

type Problem = 'unfinished' | 'backwards' | 'tooMany';

export const newId = (): string => Math.random().toString(36).slice(2);
export const newRow = (rule: DraftRule | null = null): Row => ({ id: newId(), rule, isNegated: false });
export const newGroup = (mode: Mode, parts: Part[] = []): Group => ({ id: newId(), mode, parts });

export function openDraft(condition: Condition): Group {
  const part = openPart(condition, false);
  return 'parts' in part ? part : newGroup('all', [part]);
}

function openPart(node: Condition, isNegated: boolean): Part {
  const saved = (rule: DraftRule): Row => ({ ...newRow(rule), isNegated, isAsSaved: true });
  const anyOf = node.kind === 'country' ? [node.is] : countriesIn(node);
  if (anyOf) return saved({ kind: 'country', anyOf });
  if (node.kind === 'not') return openPart(node.of, !isNegated);
  if ('of' in node) {
    const mode = isNegated ? ({ all: 'notAll', any: 'none' } as const)[node.kind] : node.kind;
    return newGroup(
      mode,
      node.of.map((each) => openPart(each, false)),
    );
  }
  if (node.kind === 'sequence')
    return saved({ ...node, event: openEvent(node.event), next: openEvent(node.next) });
  return saved('event' in node ? { ...node, event: openEvent(node.event) } : (node as DraftRule));
}

function openEvent({ type, where }: EventSelector): DraftEvent {
  return { type, where: where ? openDraft(where) : newGroup('all') };
}

/** What a draft comes to. */
export interface Reading {
  /** Without the rows that have problems. */
  condition: Condition;
  /** The node of the condition that each part became, by the part's id. */
  nodes: Map<string, Condition>;
  problems: Map<string, Problem>;
}

export function readDraft(root: Group): Reading {
  const nodes = new Map<string, Condition>();
  const problems = new Map<string, Problem>();

  function readPart(part: Part): Condition | null {
    const node = 'parts' in part ? readGroup(part) : readRow(part);
    if (node) nodes.set(part.id, node);
    return node;
  }

  function readGroup({ mode, parts }: Group): Condition | null {
    const of = parts.flatMap((part) => readPart(part) ?? []);
    if (of.length === 0 && parts.length > 0) return null;
    const node: Condition = { kind: mode === 'all' || mode === 'notAll' ? 'all' : 'any', of };
    return mode === 'none' || mode === 'notAll' ? not(node) : node;
  }

  /** `all` around a single rule is only the builder's frame. */
  function readRoot(frame: Group): Condition | undefined {
    const node = readPart(frame) ?? undefined;
    const only = node?.kind === 'all' && node.of.length <= 1 ? node.of : [node];
    return only[0];
  }

  function readRule(rule: DraftRule): Condition {
    if (rule.kind === 'country')
      return group(
        'any',
        rule.anyOf.map((is) => ({ kind: 'country', is })),
      );
    if (!('event' in rule)) return rule;
    const read = ({ type, where }: DraftEvent) => ({ type, where: readRoot(where) }) as EventSelector;
    return rule.kind === 'sequence'
      ? { ...rule, event: read(rule.event), next: read(rule.next) }
      : { ...rule, event: read(rule.event) };
  }

  function readRow({ id, rule, isNegated, isAsSaved }: Row): Condition | null {
    const problemsBefore = problems.size;
    const node = rule && readRule(rule);
    // Without one of its conditions an event rule would ask another question, so it waits for them all.
    if (problems.size > problemsBefore) return null;
    const problem = rule && node ? !isAsSaved && problemOf(rule, node) : 'unfinished';
    if (problem) problems.set(id, problem);
    if (problem || !node) return null;
    return isNegated ? not(node) : node;
  }

  return { condition: readRoot(root) ?? { kind: 'all', of: [] }, nodes, problems };
}

function problemOf(rule: DraftRule, node: Condition): Problem | null {
  const filledIn = 'test' in rule ? rule.test : rule;
  const given = Object.entries(filledIn).find(([key]) =>
    ['text', 'values', 'entries', 'anyOf'].includes(key),
  )?.[1];
  if (given !== undefined && (typeof given === 'string' ? given.trim() : given).length === 0)
    return 'unfinished';
  if (rule.kind === 'definition' && Object.values(rule.parameters).includes('')) return 'unfinished';
  if (rule.kind === 'list' && rule.entries.length > CONDITION_LIMITS.listEntries) return 'tooMany';
  if ('min' in filledIn && filledIn.min > filledIn.max) return 'backwards';
  if (rule.kind === 'sequence' && (rule.minMinutes ?? 0) > rule.maxMinutes) return 'backwards';
  // The field is picked from a list, and may be an event's. Only its test needs checking.
  const asked = node.kind === 'field' ? { ...node, field: 'Name' } : node;
  return conditionSchema.safeParse(asked).success ? null : 'unfinished';
}
