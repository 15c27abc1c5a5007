import { lazy, type ReactNode, Suspense } from 'react';
import type { DefinitionRule } from '#shared/audience/condition.ts';
import { isNamed } from '#shared/audience/definition.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import type { DraftRule } from '../../rules/draft/draft.ts';
import type { EditorProps } from '../../rules/editors/kinds.ts';

/** Loaded on demand, with the KQL checker that tells what a query allows. */
const Controls = lazy(async () => ({
  default: (await import('./definition-controls.tsx')).DefinitionControls,
}));

export const definitionSubject = (name: string): string => `definition:${name.toLowerCase()}`;

interface Subject {
  value: string;
  label: string;
  start?(): DefinitionRule;
}

/** The definitions that a row can be about. A draft may name one that is gone, which is listed too. */
export function useDefinitionSubjects(current: DraftRule | null): Subject[] {
  const definitions = useQuery('sitedeck.definitions', {}).value?.items ?? [];
  const subjects = definitions.map(
    ({ Name, Parameters }): Subject => ({
      value: definitionSubject(Name),
      label: Name,
      start: () => ({
        kind: 'definition',
        name: Name,
        parameters: Object.fromEntries(Object.keys(Parameters).map((name) => [name, ''])),
      }),
    }),
  );
  const isUnlisted =
    current?.kind === 'definition' && !definitions.some((each) => isNamed(each, current.name));
  return isUnlisted
    ? [...subjects, { value: definitionSubject(current.name), label: current.name }]
    : subjects;
}

export function DefinitionEditor(props: EditorProps<DefinitionRule>): ReactNode {
  return (
    <Suspense>
      <Controls key={props.rule.name} {...props} />
    </Suspense>
  );
}
