import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { AUDIT_AREAS } from '#shared/admin/audit.ts';
import { useLocation } from '#shell/navigation/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import classes from './audit.module.css';
import { userLabel } from './entry-row.tsx';
import type { FILTER_PARAMS } from './filter.ts';

export function FilterBar({ children }: { children: ReactNode }): ReactNode {
  const { t } = useTranslation('audit');
  const { router } = useShell();
  const { params } = useLocation();
  const known = useQuery('sitedeck.audit.users', {}, { fresh: true }).value?.items ?? [];
  const users = new Set([...known.map(({ name }) => name), ...params.getAll('user')]);
  const field = (name: (typeof FILTER_PARAMS)[number]) => ({
    label: t(`filter.${name}`),
    value: params.get(name) ?? '',
    onChange: ({ currentTarget }: { currentTarget: { value: string } }) =>
      router.setParams({ [name]: currentTarget.value }, { replace: true }),
  });

  return (
    <fieldset className={classes.filters} aria-label={t('filter.title')}>
      <NativeSelect
        {...field('user')}
        data={[
          { value: '', label: t('filter.anyone') },
          ...[...users].filter(Boolean).map((value) => ({ value, label: userLabel(value) })),
        ]}
      />
      <NativeSelect
        {...field('area')}
        data={[
          { value: '', label: t('filter.anyArea') },
          ...AUDIT_AREAS.map((value) => ({ value, label: t(`areas.${value}`) })),
        ]}
      />
      <TextInput {...field('from')} type="date" max="9999-12-31" />
      <TextInput {...field('to')} type="date" max="9999-12-31" />
      {children}
    </fieldset>
  );
}
