import { Autocomplete, NativeSelect } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { QueryTemplate } from '#shared/audience/definition.ts';
import { locale } from '#shell/i18n/format.ts';
import { useShell } from '#shell/shell-context.ts';
import { useTyped } from '../../rules/editors/inputs.tsx';
import { commonValues } from '../editor/common-values.ts';
import { fieldComparedWith } from './placeholders.ts';
import { fits, isNumeric, readValue, type Value, writeValue } from './typed-value.ts';

const MAX_LENGTH = 2000;

interface Props {
  template: QueryTemplate;
  name: string;
  value: Value | undefined;
  className?: string;
  /** An empty text is no value yet. */
  onChange(value: Value): void;
}

export function ParameterInput({ template, name, value = '', className, onChange }: Props): ReactNode {
  const { t } = useTranslation('workbench');
  const type = template.Parameters[name] ?? 'string';
  const typed = useTyped(
    { value, onChange },
    (each) => writeValue(each, locale()),
    (text) => readValue(type, text, locale()),
  );
  const field = type === 'string' ? fieldComparedWith(template, name) : undefined;
  const suggestions = useSuggestions(template.Type, field, typed.value);
  const common = { className, 'aria-label': name, 'data-parameter': name };

  if (type === 'bool')
    return (
      <NativeSelect
        {...common}
        value={fits(type, value) ? String(/^(true|1)$/i.test(String(value))) : ''}
        data={[
          { value: '', label: t('parameters.hints.bool'), disabled: true },
          { value: 'true', label: t('parameters.true') },
          { value: 'false', label: t('parameters.false') },
        ]}
        onChange={(event) => onChange(event.currentTarget.value === 'true')}
      />
    );
  return (
    <Autocomplete
      {...common}
      size="xs"
      placeholder={t(`parameters.hints.${type}`)}
      inputMode={isNumeric(type) ? 'decimal' : undefined}
      maxLength={MAX_LENGTH}
      comboboxProps={{ width: '17rem', position: 'bottom-start', keepMounted: false }}
      data={suggestions}
      filter={({ options }) => options}
      value={typed.value}
      error={typed.value !== '' && !fits(type, value)}
      onChange={(text) => typed.onChange({ currentTarget: { value: text } })}
    />
  );
}

function useSuggestions(type: QueryTemplate['Type'], field: string | undefined, text: string): string[] {
  const shell = useShell();
  const [found, setFound] = useState<string[]>([]);
  useEffect(() => {
    let isWanted = true;
    if (field)
      void commonValues(shell, type, field, text).then(
        (values) => isWanted && setFound([...new Set(values.map(String))]),
      );
    return () => {
      isWanted = false;
    };
  }, [shell, type, field, text]);
  return field ? found.filter((each) => each !== text) : [];
}
