import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { lastDays, type Moment, type Period, periodSchema } from '#shared/audience/period.ts';
import { isoTime, startOfDay } from '#shared/audience/time.ts';
import { sayBounds } from '#shared/audience/words/periods.ts';
import { useBuilder } from '../builder/builder-context.ts';
import { consoleVoice } from '../sentence.ts';
import classes from './editors.module.css';
import { Choice, type InputProps, NumberField } from './inputs.tsx';

/** The usual periods, by what their two ends are. Any other is `custom`. */
const SHAPES = {
  ever: 'open open',
  last: 'daysAgo today',
  older: 'open daysAgo',
  between: 'day day',
  since: 'day open',
  until: 'open day',
  custom: '',
};
type Shape = keyof typeof SHAPES;

const END_KINDS = ['open', 'daysAgo', 'day', 'instant'] as const;

const kindOfEnd = (end: Moment | undefined): (typeof END_KINDS)[number] =>
  END_KINDS.find((kind) => end && kind in end) ?? 'open';
const dayOf = (now: Date, daysAgo: number): string => isoTime(startOfDay(now, daysAgo)).slice(0, 10);

function shapeOf({ from, to }: Period): Shape {
  const endsToday = from && 'daysAgo' in from && to && 'daysAgo' in to && to.daysAgo === 0;
  const ends = `${kindOfEnd(from)} ${endsToday ? 'today' : kindOfEnd(to)}`;
  return (Object.keys(SHAPES) as Shape[]).find((shape) => SHAPES[shape] === ends) ?? 'custom';
}

function periodOfShape(shape: Shape, now: Date): Period {
  const [from, to] = [{ day: dayOf(now, 30) }, { day: dayOf(now, 0) }];
  return {
    ever: {},
    last: lastDays(30),
    older: { to: { daysAgo: 30 } },
    between: { from, to },
    since: { from },
    until: { to },
    custom: { from: { daysAgo: 60 }, to: { daysAgo: 30 } },
  }[shape];
}

/** A fixed or a sliding period, with the instants that it comes to now. */
export function PeriodEditor({
  value: period = {},
  onChange,
}: {
  value?: Period;
  onChange(period: Period): void;
}): ReactNode {
  const { t } = useTranslation('rules');
  const { now } = useBuilder();
  // Once chosen, it stays while its ends pass through one of the usual shapes.
  const [wantsCustom, setWantsCustom] = useState(shapeOf(period) === 'custom');
  const shape = wantsCustom ? 'custom' : shapeOf(period);
  const End = shape === 'custom' ? AnyEnd : EndField;
  const end = (name: 'from' | 'to'): ReactNode => (
    <End
      label={t(`period.${name}`)}
      value={period[name]}
      onChange={(moment) => onChange({ ...period, [name]: moment })}
    />
  );
  const bounds = periodSchema.safeParse(period).success && sayBounds(consoleVoice(), period, now);

  return (
    <>
      <span className={classes.phrase}>
        <Choice
          label={t('period.label')}
          value={shape}
          options={(Object.keys(SHAPES) as Shape[]).map((each) => [each, t(`period.shapes.${each}`)])}
          onChange={(next) => {
            setWantsCustom(next === 'custom');
            onChange(periodOfShape(next, now));
          }}
        />
        {end('from')}
        {(shape === 'between' || shape === 'custom') &&
          t(shape === 'between' ? 'inputs.and' : 'period.through')}
        {shape !== 'last' && end('to')}
        {(shape === 'last' || shape === 'older') && t(`period.units.${shape}`)}
      </span>
      {bounds && <span className={classes.note}>{bounds}</span>}
    </>
  );
}

function AnyEnd({ label, value, onChange }: InputProps<Moment | undefined>): ReactNode {
  const { t } = useTranslation('rules');
  const day = dayOf(useBuilder().now, 0);
  const starts = {
    open: undefined,
    daysAgo: { daysAgo: 30 },
    day: { day },
    instant: { instant: `${day}T00:00:00Z` },
  };
  return (
    <>
      <EndField label={label} value={value} onChange={onChange} />
      <Choice
        label={t('period.kindOf', { end: label })}
        value={kindOfEnd(value)}
        options={END_KINDS.map((kind) => [kind, t(`period.ends.${kind}`)])}
        onChange={(kind) => onChange(starts[kind])}
      />
    </>
  );
}

function EndField({ label, value, onChange }: InputProps<Moment | undefined>): ReactNode {
  const { t } = useTranslation('rules');
  if (!value) return null;
  if ('daysAgo' in value)
    return (
      <NumberField
        isCount
        label={t('period.days', { end: label })}
        value={value.daysAgo}
        onChange={(daysAgo) => onChange({ daysAgo })}
      />
    );
  if ('day' in value)
    return (
      <TextInput
        type="date"
        max="9999-12-31"
        aria-label={label}
        value={value.day}
        onChange={(event) => onChange({ day: event.currentTarget.value })}
      />
    );
  // The field has no zone, so it is given UTC's clock time and read as such.
  const asInstant = (time: number): string => (Number.isNaN(time) ? '' : isoTime(time));
  return (
    <TextInput
      type="datetime-local"
      step={1}
      max="9999-12-31T23:59:59"
      aria-label={label}
      value={asInstant(Date.parse(value.instant)).slice(0, -1)}
      onChange={(event) => onChange({ instant: asInstant(Date.parse(`${event.currentTarget.value}Z`)) })}
    />
  );
}
