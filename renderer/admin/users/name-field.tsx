import { TextInput } from '@mantine/core';
import { t } from 'i18next';
import type { ReactNode } from 'react';
import { MAX_NAME_LENGTH, newNameSchema } from '#shared/admin/users.ts';

interface Props {
  hint: string;
  value: string;
  onChange(name: string): void;
}

/** For a new user or role. */
export function NameField({ hint, value, onChange }: Props): ReactNode {
  return (
    <TextInput
      label={t('users:name')}
      description={hint}
      error={value.trim() !== '' && !newNameSchema.safeParse(value).success && t('users:badName')}
      autoComplete="off"
      maxLength={MAX_NAME_LENGTH}
      data-autofocus
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
