import { MultiSelect, Textarea } from '@mantine/core';
import countryCodes from 'i18n-iso-countries/codes.json';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { CONDITION_LIMITS } from '#shared/audience/condition-schema.ts';
import { CONTACT_KINDS } from '#shared/audience/profile.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { countryLabel } from '../../wording.ts';
import { useBuilder } from '../builder/builder-context.ts';
import type { RuleOfKind } from '../draft/draft.ts';
import { entriesIn } from '../draft/pasted-list.ts';
import { usableIn } from '../draft/usable-segments.ts';
import classes from './editors.module.css';
import { useFields } from './fields.ts';
import { Choice, Picker, TextField, useTyped } from './inputs.tsx';
import type { EditorProps } from './kinds.ts';
import { operatorsFor, TestEditor } from './test-editor.tsx';
import { CountedOption } from './values-input.tsx';

/** No country is so called, since a name is trimmed. */
const NO_COUNTRY = ' ';

type Props<Kind> = EditorProps<RuleOfKind<Kind>>;

function Polarity<Rule>({
  verb,
  rule,
  isNegated,
  onChange,
}: EditorProps<Rule> & { verb: 'is' | 'in' | 'on' | 'contains' }): ReactNode {
  const { t } = useTranslation('rules');
  return (
    <Choice
      label={t('inputs.operator')}
      value={isNegated ? 'no' : 'yes'}
      options={[
        ['yes', t(`operators.${verb}`)],
        ['no', t(`operators.not_${verb}`)],
      ]}
      onChange={(answer) => onChange(rule, answer === 'no')}
    />
  );
}

export function FieldEditor({ rule, isNegated, onChange }: Props<'field'>): ReactNode {
  const field = useFields(rule.field).find(({ path }) => path === rule.field);
  return (
    field && (
      <TestEditor
        key={field.path}
        field={field}
        operators={operatorsFor(field)}
        test={rule.test}
        isNegated={isNegated}
        onChange={(test, negated) => onChange({ ...rule, test }, negated)}
      />
    )
  );
}

export function CountryEditor(props: Props<'country'>): ReactNode {
  const { t } = useTranslation('rules');
  const { rule, onChange } = props;
  const present = useQuery('sitedeck.profiles.facets', {}).value?.items[0]?.countries ?? [];
  const counts = new Map(present.map(({ value, count }) => [value ?? NO_COUNTRY, count]));
  const chosen = [...new Set(rule.anyOf.map((each) => each ?? NO_COUNTRY))];
  const offered = new Set([
    ...counts.keys(),
    ...chosen,
    NO_COUNTRY,
    ...countryCodes.flatMap(([code]) => code ?? []),
  ]);
  const countryFor = (value: string): string | null => (value === NO_COUNTRY ? null : value);
  return (
    <>
      <Polarity {...props} verb="is" />
      <MultiSelect
        className={classes.values}
        size="xs"
        searchable
        hidePickedOptions
        selectFirstOptionOnChange
        comboboxProps={{ keepMounted: false }}
        aria-label={t('inputs.countries')}
        placeholder={t(chosen.length > 0 ? 'inputs.orValue' : 'inputs.chooseCountry')}
        nothingFoundMessage={t('inputs.nothingFound')}
        data={[...offered].map((value) => ({ value, label: countryLabel(countryFor(value)) }))}
        renderOption={({ option }) => <CountedOption text={option.label} count={counts.get(option.value)} />}
        value={chosen}
        onChange={(values) => onChange({ ...rule, anyOf: values.map(countryFor) })}
      />
    </>
  );
}

export function ContactEditor(props: Props<'contact'>): ReactNode {
  const { t } = useTranslation('rules');
  return (
    <>
      <Polarity {...props} verb="is" />
      <Choice
        label={t('subjects.contact')}
        value={props.rule.is}
        options={CONTACT_KINDS.map((kind) => [kind, t(`inputs.contact.${kind}`)])}
        onChange={(is) => props.onChange({ kind: 'contact', is })}
      />
    </>
  );
}

export function SearchEditor(props: Props<'search'>): ReactNode {
  const { t } = useTranslation('rules');
  return (
    <>
      <Polarity {...props} verb="contains" />
      <TextField
        label={t('inputs.words')}
        maxLength={CONDITION_LIMITS.searchLength}
        value={props.rule.text}
        onChange={(text) => props.onChange({ kind: 'search', text })}
      />
    </>
  );
}

export function SegmentEditor(props: Props<'segment'>): ReactNode {
  const { t } = useTranslation('rules');
  const { editor, segments } = useBuilder();
  const id = props.rule.id.toLowerCase();
  const offered = usableIn(editor.segment, segments).filter(
    ({ Archived, SegmentId }) => !Archived || SegmentId === id,
  );
  return (
    <>
      <Polarity {...props} verb="in" />
      <Picker
        label={t('subjects.segment')}
        placeholder={t('inputs.chooseSegment')}
        data={offered.map(({ SegmentId, Name }) => ({ value: SegmentId, label: Name }))}
        value={id}
        onChange={(next) => props.onChange({ kind: 'segment', id: next })}
      />
    </>
  );
}

export function ListEditor(props: Props<'list'>): ReactNode {
  const { t } = useTranslation('rules');
  const { entries } = props.rule;
  const typed = useTyped(
    { value: entries, onChange: (next) => props.onChange({ kind: 'list', entries: next }) },
    (list) => list.join('\n'),
    entriesIn,
  );
  return (
    <>
      <Polarity {...props} verb="on" />
      {t('inputs.entries', { count: entries.length })}
      <Textarea
        {...typed}
        className={classes.below}
        rows={4}
        resize="vertical"
        spellCheck={false}
        aria-label={t('subjects.list')}
        placeholder={t('inputs.pasteList')}
      />
    </>
  );
}
