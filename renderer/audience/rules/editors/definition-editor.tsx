import type { ReactNode } from 'react';
import type { DefinitionRule } from '#shared/audience/condition.ts';
import { sayRule } from '#shared/audience/words/sentence.ts';
import { consoleVoice } from '../sentence.ts';

export function DefinitionEditor({
  rule,
  isNegated,
}: {
  rule: DefinitionRule;
  isNegated: boolean;
}): ReactNode {
  return <span>{sayRule(consoleVoice(), rule, isNegated)}</span>;
}
