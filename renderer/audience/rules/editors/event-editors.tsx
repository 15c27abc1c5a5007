import { Checkbox } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { NumberTest } from '#shared/audience/condition.ts';
import { MINUTES_IN, type TimeUnit, unitFor } from '#shared/audience/words/periods.ts';
import { useBuilder } from '../builder/builder-context.ts';
import type { RuleOfKind } from '../draft/draft.ts';
import { fieldLabel } from '../sentence.ts';
import classes from './editors.module.css';
import { EventConditions, EventPicker } from './event-picker.tsx';
import { eventFields, including } from './fields.ts';
import { HowOften } from './how-often.tsx';
import { Choice, NumberField, Picker } from './inputs.tsx';
import type { EditorProps } from './kinds.ts';
import { PeriodEditor } from './period-editor.tsx';
import { COMPARISONS, TestEditor } from './test-editor.tsx';

type Props<Kind> = EditorProps<RuleOfKind<Kind>>;

export function DidEditor({ rule, isNegated, onChange }: Props<'did'>): ReactNode {
  const { t } = useTranslation('rules');
  const [isBeingChanged, setIsBeingChanged] = useState(false);
  // "Did not do" needs no "at least once". The number stays while it is typed, on its way from 1 to 12.
  const goesWithoutSaying = isNegated && rule.times === 'atLeast' && rule.count === 1 && !isBeingChanged;
  return (
    <>
      <EventPicker
        label={t('event.label')}
        value={rule.event}
        onChange={(event) => onChange({ ...rule, event })}
      />
      {!goesWithoutSaying && (
        <span
          className={classes.phrase}
          onFocusCapture={() => setIsBeingChanged(true)}
          onBlurCapture={() => setIsBeingChanged(false)}
        >
          <HowOften value={rule} onChange={(often) => onChange({ ...rule, ...often })} />
        </span>
      )}
      <PeriodEditor value={rule.period} onChange={(period) => onChange({ ...rule, period })} />
      <EventConditions event={rule.event} />
    </>
  );
}

export function TotalEditor({ rule, isNegated, onChange }: Props<'total'>): ReactNode {
  const { t } = useTranslation('rules');
  const { catalogue } = useBuilder();
  const numbers = eventFields(catalogue, rule.event.type).filter(
    ({ kind, path }) => kind === 'number' || path === 'Value',
  );
  return (
    <>
      <Picker
        label={t('event.numberField')}
        data={including(numbers, rule.field).map(({ path }) => ({ value: path, label: fieldLabel(path) }))}
        value={rule.field}
        onChange={(field) => onChange({ ...rule, field })}
      />
      {t('event.in')}
      <EventPicker
        label={t('event.label')}
        value={rule.event}
        onChange={(event) => onChange({ ...rule, event })}
      />
      <span className={classes.phrase}>
        <TestEditor
          field={{ path: rule.field, kind: 'number' }}
          operators={COMPARISONS}
          test={rule.test}
          isNegated={isNegated}
          onChange={(test, negated) => onChange({ ...rule, test: test as NumberTest }, negated)}
        />
      </span>
      <PeriodEditor value={rule.period} onChange={(period) => onChange({ ...rule, period })} />
      <EventConditions event={rule.event} />
    </>
  );
}

export function OccasionEditor({ rule, onChange }: Props<'occasion'>): ReactNode {
  const { t } = useTranslation('rules');
  return (
    <>
      <EventPicker
        label={t('event.label')}
        value={rule.event}
        onChange={(event) => onChange({ ...rule, event })}
      />
      <PeriodEditor value={rule.period} onChange={(period) => onChange({ ...rule, period })} />
      <EventConditions event={rule.event} />
    </>
  );
}

export function SequenceEditor({ rule, onChange }: Props<'sequence'>): ReactNode {
  const { t } = useTranslation('rules');
  return (
    <>
      <EventPicker
        label={t('event.first')}
        value={rule.event}
        onChange={(event) => onChange({ ...rule, event })}
      />
      {t('event.then')}
      <EventPicker
        label={t('event.second')}
        value={rule.next}
        onChange={(next) => onChange({ ...rule, next })}
      />
      <GapEditor rule={rule} onChange={onChange} />
      <PeriodEditor value={rule.period} onChange={(period) => onChange({ ...rule, period })} />
      <Checkbox
        label={t('event.fromFirst')}
        checked={rule.fromFirst === true}
        onChange={(event) => onChange({ ...rule, fromFirst: event.currentTarget.checked })}
      />
      <EventConditions event={rule.event} name={t('event.theFirst')} />
      <EventConditions event={rule.next} name={t('event.theSecond')} />
    </>
  );
}

function GapEditor({ rule, onChange }: Omit<Props<'sequence'>, 'isNegated'>): ReactNode {
  const { t } = useTranslation('rules');
  const { minMinutes = 0, maxMinutes } = rule;
  const [unit, setUnit] = useState(unitFor(minMinutes, maxMinutes));
  const length = MINUTES_IN[unit];
  const field = (name: 'minMinutes' | 'maxMinutes', minutes: number): ReactNode => (
    <NumberField
      label={t(`event.${name}`)}
      // Rounding undoes the error of multiplying and dividing, which would rewrite what is being typed.
      value={Number((minutes / length).toPrecision(12))}
      onChange={(value) => onChange({ ...rule, [name]: value * length })}
    />
  );
  return (
    <span className={classes.phrase}>
      {field('minMinutes', minMinutes)}
      {t('event.gapTo')}
      {field('maxMinutes', maxMinutes)}
      <Choice
        label={t('event.unit')}
        value={unit}
        options={(Object.keys(MINUTES_IN) as TimeUnit[]).map((each) => [each, t(`event.later.${each}`)])}
        onChange={(next) => {
          const inNewUnit = (minutes: number): number => (minutes / length) * MINUTES_IN[next];
          setUnit(next);
          onChange({ ...rule, minMinutes: inNewUnit(minMinutes), maxMinutes: inNewUnit(maxMinutes) });
        }}
      />
    </span>
  );
}
