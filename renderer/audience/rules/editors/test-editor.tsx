import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ValueTest } from '#shared/audience/condition.ts';
import type { Field, FieldKind } from '#shared/audience/field.ts';
import { lastDays } from '#shared/audience/period.ts';
import { Choice, NumberField, TextField } from './inputs.tsx';
import { PeriodEditor } from './period-editor.tsx';
import { ValuesInput } from './values-input.tsx';

type Op = ValueTest['op'];
export type Operator = Op | `not_${Op}`;

export const COMPARISONS: Operator[] = ['ge', 'gt', 'le', 'lt', 'between'];
const EMPTINESS: Operator[] = ['empty', 'not_empty'];
const TEXT_TESTS: Operator[] = [
  'contains',
  'not_contains',
  'startsWith',
  'not_startsWith',
  'endsWith',
  'not_endsWith',
];

export function operatorsFor({ kind, path }: Field): Operator[] {
  // A payload field can hold numbers for some people and words for others.
  const loose = path.startsWith('Payload.') ? TEXT_TESTS : [];
  const operators: Record<FieldKind, Operator[]> = {
    text: ['is', 'not_is', ...TEXT_TESTS, ...EMPTINESS, ...COMPARISONS],
    number: [...COMPARISONS, 'is', 'not_is', ...EMPTINESS, ...loose],
    date: ['during', 'not_during', ...EMPTINESS, ...loose],
    boolean: ['is', 'not_is', ...EMPTINESS],
  };
  return operators[kind];
}

export function firstTestFor(field: Field): ValueTest {
  return testWith(operatorsFor(field)[0] as Op, { op: 'empty' });
}

/** Keeps as much of what was filled in as the new operator can use. */
function testWith(op: Op, old: ValueTest): ValueTest {
  if (op === old.op) return old;
  const kept = firstOperandOf(old);
  const number = typeof kept === 'number' ? kept : Number.NaN;
  const text = typeof kept === 'string' ? kept : '';
  switch (op) {
    case 'is':
      return { op, values: Number.isNaN(number) ? [text].filter(Boolean) : [number] };
    case 'between':
      return { op, min: number, max: Number.NaN };
    case 'lt':
    case 'le':
    case 'gt':
    case 'ge':
      return { op, value: number };
    case 'during':
      return { op, period: lastDays(30) };
    case 'empty':
      return { op };
    default:
      return { op, text };
  }
}

interface Props {
  field: Field;
  operators: Operator[];
  test: ValueTest;
  isNegated: boolean;
  onChange(test: ValueTest, isNegated?: boolean): void;
}

export function TestEditor({ operators, isNegated, ...props }: Props): ReactNode {
  const { t } = useTranslation('rules');
  const { test, onChange } = props;
  const current: Operator = isNegated ? `not_${test.op}` : test.op;
  return (
    <>
      <Choice
        label={t('inputs.operator')}
        value={current}
        options={[...new Set([...operators, current])].map((each) => [each, t(`operators.${each}`)])}
        onChange={(next) => onChange(testWith(next.replace('not_', '') as Op, test), next.startsWith('not_'))}
      />
      <Operands {...props} />
    </>
  );
}

function Operands({ field, test, onChange }: Omit<Props, 'operators' | 'isNegated'>): ReactNode {
  const { t } = useTranslation('rules');
  switch (test.op) {
    case 'empty':
      return null;
    case 'is':
      return (
        <ValuesInput
          field={field}
          values={test.values}
          onChange={(values) => onChange({ ...test, values })}
        />
      );
    case 'during':
      return <PeriodEditor value={test.period} onChange={(period) => onChange({ ...test, period })} />;
    case 'between':
      return (
        <>
          <NumberField
            label={t('inputs.min')}
            value={test.min}
            onChange={(min) => onChange({ ...test, min })}
          />
          {t('inputs.and')}
          <NumberField
            label={t('inputs.max')}
            value={test.max}
            onChange={(max) => onChange({ ...test, max })}
          />
        </>
      );
    default:
      return 'text' in test ? (
        <TextField
          label={t('inputs.text')}
          maxLength={2000}
          value={test.text}
          onChange={(text) => onChange({ ...test, text })}
        />
      ) : (
        <NumberField
          label={t('inputs.number')}
          value={test.value}
          onChange={(value) => onChange({ ...test, value })}
        />
      );
  }
}

function firstOperandOf(test: ValueTest): unknown {
  if ('values' in test) return test.values[0];
  if ('min' in test) return test.min;
  return 'text' in test ? test.text : 'value' in test && test.value;
}
