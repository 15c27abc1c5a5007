import { Button, Checkbox } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import type { FacetOption } from '#shared/audience/filter.ts';
import { messageOf } from '#shared/errors.ts';
import { formatNumber } from '#shell/i18n/format.ts';
import type { Loadable } from '#shell/stores/hooks.ts';
import { toggled } from '../filter-commands.ts';
import classes from './facets.module.css';

interface FacetProps {
  title: string;
  isCounting: boolean;
  action?: ReactNode;
  children: ReactNode;
}

export function Facet({ title, isCounting, action, children }: FacetProps): ReactNode {
  const id = useId();
  return (
    <fieldset className={classes.facet} aria-labelledby={id} aria-busy={isCounting}>
      <div className={classes.title}>
        <span id={id} className={classes.name} title={title}>
          {title}
        </span>
        {action}
      </div>
      {children}
    </fieldset>
  );
}

interface ChoicesProps<Value> {
  options: FacetOption<Value>[];
  chosen: Value[];
  isCounting: boolean;
  labelOf(value: Value): string;
  onChange(chosen: Value[]): void;
}

export function Choices<Value extends string | null>(props: ChoicesProps<Value>): ReactNode {
  const { options, chosen, isCounting, labelOf, onChange } = props;
  return options.map(({ value, count }) => (
    <Option key={value ?? ''} label={labelOf(value)} count={count} isCounting={isCounting}>
      <Checkbox checked={chosen.includes(value)} onChange={() => onChange(toggled(chosen, value))} />
    </Option>
  ));
}

interface OptionProps {
  label: string;
  count?: number;
  isCounting: boolean;
  children: ReactNode;
}

export function Option({ label, count, isCounting, children }: OptionProps): ReactNode {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is the child.
    <label className={classes.option} data-empty={count === 0 || undefined}>
      {children}
      <span className={classes.name} title={label}>
        {label}
      </span>{' '}
      {count !== undefined && (
        <span className={classes.count}>{isCounting && count === 0 ? '…' : formatNumber(count)}</span>
      )}
    </label>
  );
}

/** Small enough for one facet or chart, while the rest of the screen goes on working. */
export function CountFailure({ from }: { from: Loadable<unknown> }): ReactNode {
  const { t } = useTranslation();
  return (
    <div className={classes.note}>
      <p role="alert">{messageOf(from.error)}</p>
      <Button onClick={() => from.retry()}>{t('common.retry')}</Button>
    </div>
  );
}
