import { type ComponentType, createContext, use } from 'react';
import type { FieldCatalogue } from '#shared/audience/field.ts';
import type { Segment } from '#shared/audience/segment.ts';
import type { Group, Reading } from '../draft/draft.ts';
import type { DraftEditor } from '../draft/draft-editor.ts';
import type { Counts } from './use-counts.ts';

/** What every row of the builder needs. It stays the same while rules are edited. */
export interface Builder {
  editor: DraftEditor;
  now: Date;
  catalogue: FieldCatalogue;
  segments: Segment[];
  /** An event rule holds a group and a group holds rules, so one of them has to be handed the other. */
  RuleGroup: ComponentType<{ group: Group; lead?: string }>;
}

export const BuilderContext = createContext<Builder | null>(null);

export function useBuilder(): Builder {
  const builder = use(BuilderContext);
  if (!builder) throw new Error('This component has to be rendered inside the rule builder.');
  return builder;
}

/** What changes with every key press. Only the little that shows it reads this. */
interface Outcome {
  reading: Reading;
  counts: Counts;
}

export const OutcomeContext = createContext<Outcome | null>(null);

export function useOutcome(): Outcome {
  const outcome = use(OutcomeContext);
  if (!outcome) throw new Error('This component has to be rendered inside the rule builder.');
  return outcome;
}

/** Set around the conditions on an event, whose rows are about its fields rather than a person's. */
export const EventContext = createContext<{ type?: string } | null>(null);
