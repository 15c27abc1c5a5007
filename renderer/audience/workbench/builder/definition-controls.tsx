import { Anchor } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import type { DefinitionRule } from '#shared/audience/condition.ts';
import { type FilterDefinition, isNamed } from '#shared/audience/definition.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { useBuilder } from '../../rules/builder/builder-context.ts';
import classes from '../../rules/editors/editors.module.css';
import { including } from '../../rules/editors/fields.ts';
import { HowOften } from '../../rules/editors/how-often.tsx';
import { Choice } from '../../rules/editors/inputs.tsx';
import type { EditorProps } from '../../rules/editors/kinds.ts';
import { PeriodEditor } from '../../rules/editors/period-editor.tsx';
import { fieldLabel } from '../../rules/sentence.ts';
import { openDefinition } from '../address.ts';
import { ParameterInput } from '../parameters/parameter-input.tsx';
import { examine } from '../parameters/template.ts';
import { ScopeChoice } from '../scope-choice.tsx';

type Props = EditorProps<DefinitionRule>;

export function DefinitionControls(props: Props): ReactNode {
  const { t } = useTranslation('workbench');
  const definitions = useQuery('sitedeck.definitions', {}).value?.items;
  const definition = definitions?.find((each) => isNamed(each, props.rule.name));
  if (definition) return <Usage {...props} definition={definition} />;
  return definitions && <span className={classes.note}>{t('rule.gone')}</span>;
}

function Usage({
  definition,
  rule,
  isNegated,
  onChange,
}: Props & { definition: FilterDefinition }): ReactNode {
  const { t } = useTranslation('workbench');
  const shell = useShell();
  const { abilities } = useMemo(() => examine(definition), [definition]);
  const dates = useBuilder().catalogue.profile.filter(({ kind }) => kind === 'date');
  const { parameters, occurrence = { times: 'atLeast', count: 1 }, period, timeField = 'LastSeen' } = rule;

  return (
    <>
      <Choice
        label={t('rule.polarity')}
        value={isNegated ? 'no' : 'yes'}
        options={[
          ['yes', t('rule.selects')],
          ['no', t('rule.doesNotSelect')],
        ]}
        onChange={(answer) => onChange(rule, answer === 'no')}
      />
      {Object.keys(definition.Parameters).map((name, index) => (
        <span key={name} className={classes.phrase}>
          {t(index === 0 ? 'rule.with' : 'rule.and', { name })}
          <ParameterInput
            className={classes.fitted}
            template={definition}
            name={name}
            value={Object.hasOwn(parameters, name) ? parameters[name] : undefined}
            onChange={(value) => onChange({ ...rule, parameters: { ...parameters, [name]: value } })}
          />
        </span>
      ))}
      {(abilities?.countsOccurrences || rule.occurrence) && (
        <span className={classes.phrase}>
          <HowOften
            value={occurrence}
            onChange={(often) => {
              // Once is what the rule means anyway, and leaving it unsaid lets the query gain a `summarize`.
              const isOnce = often.times === 'atLeast' && often.count === 1;
              onChange({ ...rule, occurrence: isOnce ? undefined : often });
            }}
          />
        </span>
      )}
      {definition.Type === 'Profiles' && (period?.from || period?.to) && (
        <span className={classes.phrase}>
          {t('rule.also')}
          <Choice
            label={t('rule.timeField')}
            value={timeField}
            options={including(dates, timeField).map(({ path }) => [path, fieldLabel(path)])}
            onChange={(next) => onChange({ ...rule, timeField: next })}
          />
        </span>
      )}
      <PeriodEditor value={period} onChange={(next) => onChange({ ...rule, period: next })} />
      <ScopeChoice value={rule.scope} onChange={(scope) => onChange({ ...rule, scope })} />
      <span className={classes.note}>
        {abilities?.selectsPeople === false ? t('result.noPeople') : definition.Description}{' '}
        <Anchor
          component="button"
          inherit
          underline="always"
          onClick={() => openDefinition(shell, definition.Id)}
        >
          {t('rule.open')}
        </Anchor>
      </span>
    </>
  );
}
