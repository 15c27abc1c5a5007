import { Checkbox, Select, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { NAME_PROPERTY } from '#shared/content/bulk.ts';
import type { PropertyKind } from '#shared/content/properties.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { humanize } from '../labels.tsx';
import { ContentPicker } from '../picker/content-picker.tsx';
import type { BulkDraft } from './draft.ts';

export interface DraftProps {
  draft: BulkDraft;
  edit(changes: Partial<BulkDraft>): void;
}

type Option = 'matchCase' | 'wholeWords' | 'inLinks' | 'publish';

const TYPED_KINDS: PropertyKind[] = ['text', 'longText', 'number', 'boolean', 'date', 'url'];

/** What the chosen kind of change needs to know. */
export function ActionFields(props: DraftProps): ReactNode {
  const { t } = useTranslation('upkeep');
  const { draft, edit } = props;
  const option = (name: Option): ReactNode => (
    <Checkbox
      label={t(`bulk.${name}`)}
      checked={draft[name]}
      onChange={({ currentTarget }) => edit({ [name]: currentTarget.checked })}
    />
  );
  const phrase = (name: 'find' | 'replacement'): ReactNode => (
    <TextInput
      label={t(`bulk.${name}`)}
      value={draft[name]}
      spellCheck={false}
      onChange={({ currentTarget }) => edit({ [name]: currentTarget.value })}
    />
  );

  switch (draft.kind) {
    case 'replace':
      return (
        <>
          {phrase('find')}
          {phrase('replacement')}
          {option('matchCase')}
          {option('wholeWords')}
          {option('inLinks')}
          {option('publish')}
        </>
      );
    case 'edit':
      return (
        <>
          <FieldAndValue {...props} />
          {option('publish')}
        </>
      );
    case 'publish':
      return null;
    case 'move':
      return (
        <ContentPicker
          label={t('bulk.parent')}
          kinds={['page', 'folder', 'system']}
          value={draft.parent?.guid ?? null}
          onChange={(parent) => edit({ parent })}
        />
      );
  }
}

function FieldAndValue({ draft, edit }: DraftProps): ReactNode {
  const { t } = useTranslation('upkeep');
  const types = useQuery('epi.shell.metadata', {}).value?.items ?? [];
  const kinds = new Map(
    types
      .filter(({ id }) => id === (draft.typeId ?? id))
      .flatMap(({ properties }) => properties)
      .filter(({ kind }) => TYPED_KINDS.includes(kind))
      .map(({ name, kind }) => [name, kind]),
  );
  const fields = [...kinds.keys()].sort().map((name) => ({ value: name, label: humanize(name) }));

  return (
    <>
      <Select
        label={t('bulk.field')}
        searchable
        data={[{ value: NAME_PROPERTY, label: t('bulk.fields.PageName') }, ...fields]}
        value={draft.field}
        onChange={(field) => edit({ field, value: '' })}
      />
      {kinds.get(draft.field ?? '') === 'boolean' ? (
        <Checkbox
          label={t('bulk.ticked')}
          checked={draft.value === 'True'}
          onChange={({ currentTarget }) => edit({ value: currentTarget.checked ? 'True' : '' })}
        />
      ) : (
        <Textarea
          label={t('bulk.value')}
          description={t('bulk.valueHint')}
          autosize
          maxRows={6}
          value={draft.value}
          onChange={({ currentTarget }) => edit({ value: currentTarget.value })}
        />
      )}
    </>
  );
}
