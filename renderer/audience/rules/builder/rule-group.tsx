import { memo, type ReactNode, use } from 'react';
import { useTranslation } from 'react-i18next';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { useAudienceCommands } from '../../commands.tsx';
import { type Group, MODES } from '../draft/draft.ts';
import { Choice } from '../editors/inputs.tsx';
import classes from './builder.module.css';
import { EventContext, useBuilder } from './builder-context.ts';
import { PartActions, PartCount, usePartModel } from './part-tools.tsx';
import { RuleRow } from './rule-row.tsx';

/** A group of rules: about people, or within an event rule about its events. */
export const RuleGroup = memo(({ group, lead }: { group: Group; lead?: string }): ReactNode => {
  const { t } = useTranslation('rules');
  const { editor } = useBuilder();
  const { addRule, addGroup } = useAudienceCommands().rules.part;
  const model = usePartModel(group);
  const isAboutEvents = use(EventContext) !== null;
  const { mode, parts } = group;
  const isNested = Boolean(model.parent);
  // "Not all" is rarely what is meant, and is offered only where a rule already has it.
  const modes = MODES.filter((each) => each !== 'notAll' || each === mode);

  return (
    <fieldset
      className={classes.group}
      data-part={group.id}
      data-nested={isNested || undefined}
      aria-label={t(`modes.${mode}`)}
    >
      <div className={classes.line}>
        <div className={classes.controls}>
          {lead}
          <Choice
            label={t('group.mode')}
            value={mode}
            options={modes.map((each) => [each, t(`modes.${each}`)])}
            onChange={(next) => editor.edit({ ...group, mode: next })}
          />
          {parts.length === 0 &&
            t(mode === 'all' || mode === 'none' ? 'group.emptyPasses' : 'group.emptyFails')}
        </div>
        {isNested && <PartCount part={group} />}
        {isNested && <PartActions part={group} />}
      </div>
      <ol className={classes.parts}>
        {parts.map((part, index) => (
          <li key={part.id}>
            <span className={classes.connector}>{index > 0 && t(`group.connector.${mode}`)}</span>
            {'parts' in part ? <RuleGroup group={part} /> : <RuleRow row={part} />}
          </li>
        ))}
      </ol>
      <div className={classes.adders}>
        <CommandButton command={addRule} model={model} look="quiet">
          {t(isAboutEvents ? 'part.addCondition' : 'part.addRule')}
        </CommandButton>
        <CommandButton command={addGroup} model={model} look="quiet" />
      </div>
    </fieldset>
  );
});
