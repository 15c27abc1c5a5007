import { TagsInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, use, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { CONDITION_LIMITS } from '#shared/audience/condition-schema.ts';
import type { Field, ValueCount } from '#shared/audience/field.ts';
import { formatNumber, locale } from '#shell/i18n/format.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { EventContext } from '../builder/builder-context.ts';
import { readNumber } from '../draft/typed-number.ts';
import classes from './editors.module.css';

const TYPING_PAUSE_MS = 150;

type Value = string | number | boolean;

interface Props {
  field: Field;
  values: Value[];
  onChange(values: Value[]): void;
}

/** Any number of values, typed, pasted a line each, or picked among the commonest. */
export function ValuesInput({ field, values, onChange }: Props): ReactNode {
  const { t } = useTranslation('rules');
  const [typed, setTyped] = useState('');
  const [hasFocus, setHasFocus] = useState(false);
  const { items, isLoading } = useSuggestions(field.path, typed, hasFocus);
  const counts = new Map(items.map(({ value, count }) => [String(value), count]));

  function valueFor(text: string): Value {
    const number = field.kind === 'number' ? readNumber(text, locale()) : Number.NaN;
    return values.find((value) => String(value) === text) ?? (Number.isNaN(number) ? text : number);
  }

  return (
    <TagsInput
      className={classes.values}
      size="xs"
      aria-label={t('inputs.values')}
      placeholder={t(values.length > 0 ? 'inputs.orValue' : 'inputs.typeValue')}
      splitChars={['\n', '\t']}
      maxTags={CONDITION_LIMITS.values}
      comboboxProps={{ keepMounted: false }}
      data={isLoading && typed ? [] : [...counts.keys()]}
      filter={({ options }) => options}
      renderOption={({ option }) => <CountedOption text={option.value} count={counts.get(option.value)} />}
      value={[...new Set(values.map(String))]}
      searchValue={typed}
      onSearchChange={setTyped}
      onFocus={() => setHasFocus(true)}
      onBlur={() => setHasFocus(false)}
      onChange={(texts) => onChange(texts.map(valueFor))}
    />
  );
}

export function CountedOption({ text, count }: { text: string; count: number | undefined }): ReactNode {
  return (
    <span className={classes.option}>
      {text} {count !== undefined && <span>{formatNumber(count)}</span>}
    </span>
  );
}

/** Counted in people, or among the conditions on an event in events. */
function useSuggestions(
  field: string,
  typed: string,
  isWanted: boolean,
): { items: ValueCount[]; isLoading: boolean } {
  const event = use(EventContext);
  const wanted = typed.trim().slice(0, CONDITION_LIMITS.searchLength);
  const [search] = useDebouncedValue(wanted, TYPING_PAUSE_MS);
  const ofPeople = useQuery('sitedeck.profiles.values', isWanted && !event ? { field, search } : null);
  const ofEvents = useQuery('sitedeck.events.values', isWanted && event ? { field, search, ...event } : null);
  const { value, isLoading } = event ? ofEvents : ofPeople;
  return { items: value?.items ?? [], isLoading: isLoading || search !== wanted };
}
