import type { JsonObject } from '../json.ts';
import type { Condition, DefinitionRule, EventRule, ProfileRule } from './condition.ts';

/** How many people each node of a condition selects. */
export interface RuleCounts {
  id: 'counts';
  /** The instant that relative dates were resolved at. */
  now: string;
  everyone: number;
  /** In the order of `nodesOf`. */
  nodes: NodeCount[];
}

export interface NodeCount {
  alone: number;
  /** Together with the nodes before it in its group. */
  soFar: number;
}

/** A condition's own shape, with what each node says about one person. A segment is opened up. */
export type Explanation = { holds: boolean } & (
  | { kind: 'all' | 'any'; of: Explanation[] }
  | { kind: 'not'; of: Explanation }
  | { kind: 'segment'; id: string; name: string; of: Explanation }
  /** `of` is the query of a Profiles definition. */
  | { kind: 'definition'; rule: DefinitionRule; evidence: Evidence; of: Explanation | null }
  | { kind: 'rule'; rule: ProfileRule | EventRule; evidence: Evidence }
);

export interface ProfileExplanation {
  ProfileId: string;
  now: string;
  explanation: Explanation;
}

/** What a rule looked at. Each kind of rule fills in what applies to it. */
export interface Evidence {
  /** The person's values of the fields that the rule reads. */
  values?: (string | number)[];
  /** How many events the rule chose, and how many more only its period left out. */
  eventCount?: number;
  outsideCount?: number;
  /** For an Events definition: how many rows of its result are the person's. */
  rowCount?: number;
  /** For a sequence: how many events could be its second. */
  nextCount?: number;
  /** The sum or the average. Null if no event has a number. */
  total?: number | null;
  /** Those that decided the result, or the latest few of them. */
  events?: EvidenceEvent[];
  latestOutside?: EvidenceEvent;
}

export interface EvidenceEvent {
  EventType: string;
  EventTime: string;
  Value: string | null;
  PageUri: string | null;
  PageTitle: string | null;
  Payload: JsonObject | null;
}

/** Every node, each before its parts. Segments and the conditions on an event are not entered. */
export function nodesOf(condition: Condition): Condition[] {
  return [condition, ...('of' in condition ? [condition.of].flat().flatMap(nodesOf) : [])];
}
