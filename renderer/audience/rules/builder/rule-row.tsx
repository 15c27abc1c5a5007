import { TriangleAlert } from 'lucide-react';
import { type ComponentType, memo, type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { useAudienceCommands } from '../../commands.tsx';
import type { DraftRule, Row } from '../draft/draft.ts';
import { type EditorProps, kindOf } from '../editors/kinds.ts';
import { SubjectPicker } from '../editors/subject-picker.tsx';
import { describeCondition } from '../sentence.ts';
import classes from './builder.module.css';
import { useBuilder, useOutcome } from './builder-context.ts';
import { PartActions, PartCount, usePartModel } from './part-tools.tsx';

export function RuleRow({ row }: { row: Row }): ReactNode {
  const { t } = useTranslation('rules');
  const { editor, segments } = useBuilder();
  const { reading } = useOutcome();
  const problemId = useId();
  const node = reading.nodes.get(row.id);
  // The empty row that a new segment starts with is an invitation, not a fault.
  const problem = editor.isChanged ? reading.problems.get(row.id) : undefined;

  return (
    <fieldset
      className={`${classes.line} ${classes.row}`}
      data-part={row.id}
      data-problem={problem}
      aria-label={node ? describeCondition(node, segments) : t('problems.row')}
      aria-describedby={problem && problemId}
    >
      <div className={classes.controls}>
        <Controls row={row} />
        {problem && (
          <p id={problemId} className={classes.problem}>
            <TriangleAlert size="1.1em" aria-hidden />
            {t(`problems.${problem}`)}
          </p>
        )}
      </div>
      {row.rule && <PartCount part={row} />}
      <PartActions part={row} />
    </fieldset>
  );
}

/** The costly part of a row, which typing in another row leaves alone. */
const Controls = memo(({ row }: { row: Row }): ReactNode => {
  const { t } = useTranslation('rules');
  const { editor } = useBuilder();
  const { invert } = useAudienceCommands().rules.part;
  const model = usePartModel(row);
  const { id, rule, isNegated } = row;
  const change = (next: DraftRule, negated = isNegated): void =>
    editor.edit({ id, rule: next, isNegated: negated });
  const Editor: ComponentType<EditorProps<DraftRule>> | null = rule && kindOf(rule).Editor;

  return (
    <>
      {rule && isNegated && !kindOf(rule).showsNegation && (
        <CommandButton command={invert} model={model}>
          {t('part.not')}
        </CommandButton>
      )}
      <SubjectPicker row={row} onChange={change} />
      {rule && Editor && <Editor rule={rule} isNegated={isNegated} onChange={change} />}
    </>
  );
});
