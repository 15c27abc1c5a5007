import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ParameterValues, QueryTemplate } from '#shared/audience/definition.ts';
import { PARAMETER_TYPES, type ParameterType } from '#shared/kql/parameters.ts';
import { Choice } from '../../rules/editors/inputs.tsx';
import classes from '../workbench.module.css';
import { ParameterInput } from './parameter-input.tsx';
import type { Value } from './typed-value.ts';

interface Props {
  template: QueryTemplate;
  values: ParameterValues;
  isReadOnly: boolean;
  onType(name: string, type: ParameterType): void;
  onValue(name: string, value: Value): void;
}

export function ParameterList({ template, values, isReadOnly, onType, onValue }: Props): ReactNode {
  const { t } = useTranslation('workbench');
  const parameters = Object.entries(template.Parameters);
  if (parameters.length === 0) return null;
  return (
    <ul className={classes.parameters} aria-label={t('parameters.title')}>
      {parameters.map(([name, type]) => (
        <li key={name}>
          <code>{name}</code>
          <ParameterInput
            key={type}
            className={classes.value}
            template={template}
            name={name}
            value={Object.hasOwn(values, name) ? values[name] : undefined}
            onChange={(value) => onValue(name, value)}
          />
          {isReadOnly ? (
            <small>{type}</small>
          ) : (
            <Choice
              label={t('parameters.typeOf', { name })}
              value={type}
              options={PARAMETER_TYPES.map((each) => [each, each])}
              onChange={(next) => onType(name, next)}
            />
          )}
        </li>
      ))}
    </ul>
  );
}
