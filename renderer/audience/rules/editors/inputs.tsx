import { type ComboboxData, NativeSelect, Select, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { locale } from '#shell/i18n/format.ts';
import { readNumber, writeNumber } from '../draft/typed-number.ts';
import classes from './editors.module.css';

export interface InputProps<Value> {
  label: string;
  value: Value;
  onChange(value: Value): void;
}

/** Shows what was typed for as long as it spells the value, and otherwise the value, as after an undo. */
export function useTyped<Value>(
  { value, onChange }: Omit<InputProps<Value>, 'label'>,
  write: (value: Value) => string,
  read: (text: string) => Value,
): { value: string; onChange(event: { currentTarget: { value: string } }): void } {
  const [typed, setTyped] = useState<{ text: string; value: Value }>();
  return {
    value: typed && Object.is(typed.value, value) ? typed.text : write(value),
    onChange({ currentTarget: { value: text } }) {
      const next = read(text);
      setTyped({ text, value: next });
      onChange(next);
    },
  };
}

/** One of a few. */
export function Choice<Value extends string>({
  label,
  value,
  options,
  onChange,
}: InputProps<Value> & { options: [value: Value, text: string][] }): ReactNode {
  return (
    <NativeSelect
      className={classes.fitted}
      aria-label={label}
      value={value}
      data={options.map(([each, text]) => ({ value: each, label: text }))}
      onChange={(event) => onChange(event.currentTarget.value as Value)}
    />
  );
}

interface PickerProps extends InputProps<string> {
  data: ComboboxData;
  placeholder?: string;
  isSubject?: boolean;
}

/** One of many, found by typing. An empty value is no choice yet. */
export function Picker({ label, value, data, placeholder, isSubject, onChange }: PickerProps): ReactNode {
  const { t } = useTranslation('rules');
  return (
    <Select
      className={`${classes.fitted} ${isSubject ? classes.subject : ''}`}
      searchable
      selectFirstOptionOnChange
      openOnFocus={value === ''}
      allowDeselect={false}
      limit={300}
      maxDropdownHeight="24rem"
      comboboxProps={{ width: '17rem', position: 'bottom-start', keepMounted: false }}
      aria-label={label}
      placeholder={placeholder ?? label}
      nothingFoundMessage={t('inputs.nothingFound')}
      data={data}
      value={value || null}
      onFocus={(event) => event.currentTarget.select()}
      onChange={(next) => next !== null && onChange(next)}
    />
  );
}

/** NaN while it holds no number. */
export function NumberField({
  label,
  isCount,
  ...field
}: InputProps<number> & { isCount?: boolean }): ReactNode {
  const typed = useTyped(
    field,
    (number) => writeNumber(number, locale()),
    (text) => readNumber(text, locale()),
  );
  const isValid = isCount ? Number.isInteger(field.value) && field.value >= 0 : !Number.isNaN(field.value);
  return (
    <TextInput
      {...typed}
      className={classes.fitted}
      aria-label={label}
      inputMode={isCount ? 'numeric' : 'decimal'}
      autoComplete="off"
      error={!isValid && typed.value !== ''}
      onFocus={(event) => event.currentTarget.select()}
    />
  );
}

export function TextField({
  label,
  value,
  maxLength,
  onChange,
}: InputProps<string> & { maxLength: number }): ReactNode {
  return (
    <TextInput
      className={classes.values}
      aria-label={label}
      placeholder={label}
      autoComplete="off"
      maxLength={maxLength}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
