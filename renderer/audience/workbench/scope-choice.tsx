import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useQuery } from '#shell/stores/hooks.ts';
import { Choice, type InputProps } from '../rules/editors/inputs.tsx';

/** Undefined is all scopes. It shows only where there is something to choose. */
export function ScopeChoice({ value, onChange }: Omit<InputProps<string | undefined>, 'label'>): ReactNode {
  const { t } = useTranslation('workbench');
  const scopes = useQuery('sitedeck.scopes', {}).value?.items.map(({ ScopeId }) => ScopeId) ?? [];
  if (scopes.length < 2 && value === undefined) return null;
  const names = [...new Set([...scopes, value ?? []].flat())];
  return (
    <Choice
      label={t('scope.label')}
      value={value ?? ''}
      options={[
        ['', t('scope.all')],
        ...names.map((name): [string, string] => [name, t('scope.one', { name })]),
      ]}
      onChange={(scope) => onChange(scope || undefined)}
    />
  );
}
