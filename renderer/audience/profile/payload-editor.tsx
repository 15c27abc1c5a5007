import { NativeSelect, TagsInput, TextInput } from '@mantine/core';
import { t } from 'i18next';
import { Plus, X } from 'lucide-react';
import { type Dispatch, type ReactNode, type SetStateAction, useMemo } from 'react';
import { Command } from '#shell/commands/command.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import {
  DRAFT_KINDS,
  type DraftField,
  type DraftKind,
  isBadNumber,
  nameFault,
  withKind,
} from './payload-draft.ts';
import classes from './profile-panel.module.css';

interface Props {
  fields: DraftField[];
  onChange: Dispatch<SetStateAction<DraftField[]>>;
}

export function PayloadEditor({ fields, onChange }: Props): ReactNode {
  const { add, remove } = useMemo(() => rowCommands(onChange), [onChange]);
  return (
    <>
      {fields.map((field) => {
        const change = (part: Partial<DraftField>): void =>
          onChange((all) => all.map((each) => (each.key === field.key ? { ...each, ...part } : each)));
        const fault = nameFault(field, fields);
        const { name, kind } = field;
        return (
          <div key={field.key} className={classes.payloadRow}>
            <TextInput
              aria-label={t('people:edit.fieldName')}
              placeholder={t('people:edit.fieldName')}
              value={name}
              disabled={kind === null}
              autoFocus={!name}
              maxLength={900}
              error={fault && t(`people:edit.${fault}`)}
              onChange={(event) => change({ name: event.currentTarget.value })}
            />
            <NativeSelect
              aria-label={t('people:edit.kindOf', { name })}
              data={
                kind ? DRAFT_KINDS.map((value) => ({ value, label: t(`people:edit.kinds.${value}`) })) : []
              }
              value={kind ?? ''}
              disabled={kind === null}
              onChange={(event) => change(withKind(field, event.currentTarget.value as DraftKind))}
            />
            <ValueInput field={field} onChange={change} />
            <CommandButton command={remove} model={field} look="icon" />
          </div>
        );
      })}
      <div>
        <CommandButton command={add} />
      </div>
    </>
  );
}

function ValueInput({
  field,
  onChange,
}: {
  field: DraftField;
  onChange(part: Partial<DraftField>): void;
}): ReactNode {
  const { name, kind, text, items } = field;
  const label = t('people:edit.valueOf', { name });
  if (kind === 'list')
    return <TagsInput aria-label={label} value={items} onChange={(next) => onChange({ items: next })} />;
  if (kind === 'boolean') {
    return (
      <NativeSelect
        aria-label={label}
        data={[
          { value: 'true', label: t('people:edit.yes') },
          { value: 'false', label: t('people:edit.no') },
        ]}
        value={String(text === 'true')}
        onChange={(event) => onChange({ text: event.currentTarget.value })}
      />
    );
  }
  return (
    <TextInput
      aria-label={label}
      value={text}
      disabled={kind === null}
      error={isBadNumber(field) && t('people:edit.badNumber')}
      onChange={(event) => onChange({ text: event.currentTarget.value })}
    />
  );
}

function rowCommands(onChange: Props['onChange']) {
  return {
    add: new Command({
      id: 'audience.addProfileField',
      label: () => t('people:edit.addField'),
      icon: Plus,
      execute: () =>
        onChange((all) => [
          ...all,
          { key: (all.at(-1)?.key ?? 0) + 1, name: '', kind: 'text', text: '', items: [] },
        ]),
    }),
    remove: new Command<DraftField>({
      id: 'audience.removeProfileField',
      label: (field) => t('people:edit.removeField', { name: field?.name }),
      icon: X,
      execute: ({ key }) => onChange((all) => all.filter((each) => each.key !== key)),
    }),
  };
}
