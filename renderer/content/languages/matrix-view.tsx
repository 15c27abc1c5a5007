import { Group, NativeSelect } from '@mantine/core';
import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { TRANSLATION_STATES } from '#shared/content/languages.ts';
import { formatLanguage } from '#shell/i18n/format.ts';
import { useLocation } from '#shell/navigation/hooks.ts';
import type { ParamChanges } from '#shell/navigation/router.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Pager } from '#shell/ui/pager.tsx';
import { SearchField } from '#shell/ui/search-field.tsx';
import { ViewHeader } from '#shell/ui/view-frame.tsx';
import { ContentPicker } from '../picker/content-picker.tsx';
import classes from './matrix.module.css';
import { MatrixTable } from './matrix-table.tsx';

const PAGE_SIZE = 100;
const KINDS = ['page', 'block'] as const;

/** The tree by language. Its filters are kept in the address. */
export function MatrixView(): ReactNode {
  const { t } = useTranslation('languages');
  const { router } = useShell();
  const { params } = useLocation();
  const codes = useQuery('sitedeck.content.language', {}).value?.items.map(({ code }) => code) ?? [];
  const rootId = wholeNumber(params.get('below')) || undefined;
  const root = useQuery('epi.cms.content.light', rootId ? { ids: [rootId] } : null).value?.items[0];
  const kind = KINDS.find((each) => each === params.get('kind'));
  const language = codes.find((each) => each === params.get('language'));
  const state = TRANSLATION_STATES.find((each) => each === params.get('state'));
  const text = params.get('text') ?? '';
  const start = wholeNumber(params.get('skip'));
  const rows = useQuery(
    'sitedeck.content.translation',
    { rootId, kind, language, state, text, start, count: PAGE_SIZE },
    { keepPrevious: true },
  );
  const counts = useQuery('sitedeck.content.translationCount', { rootId, kind }, { keepPrevious: true });

  const filter = (changes: ParamChanges): void =>
    router.setParams({ ...changes, skip: null }, { replace: true });
  const choice = (
    name: 'kind' | 'language' | 'state',
    value: string | undefined,
    options: { value: string; label: string }[],
  ): ReactNode => (
    <NativeSelect
      aria-label={t(`matrix.filter.${name}`)}
      value={value ?? ''}
      data={[{ value: '', label: t(`matrix.any.${name}`) }, ...options]}
      onChange={({ currentTarget }) => filter({ [name]: currentTarget.value })}
    />
  );

  return (
    <>
      <ViewHeader title={t('matrix.title')} description={t('matrix.description')} />
      <Group gap="xs" className={classes.bar}>
        <SearchField
          label={t('matrix.filter.text')}
          value={text}
          width="13rem"
          onChange={(typed) => filter({ text: typed })}
        />
        <ContentPicker
          aria-label={t('matrix.filter.below')}
          placeholder={t('matrix.any.below')}
          size="xs"
          kinds={['page', 'folder']}
          value={root?.guid ?? null}
          onChange={(node) => filter({ below: node && String(node.id) })}
        />
        {choice(
          'kind',
          kind,
          KINDS.map((value) => ({ value, label: t(`matrix.kind.${value}`) })),
        )}
        {choice(
          'language',
          language,
          codes.map((value) => ({ value, label: formatLanguage(value) })),
        )}
        {choice(
          'state',
          state,
          TRANSLATION_STATES.map((value) => ({ value, label: t(`state.${value}`) })),
        )}
      </Group>
      <Loaded from={rows}>
        {({ items, total }) => (
          <div className={classes.rows}>
            {total === 0 ? (
              <EmptyState icon={Languages} title={t('matrix.none')} description={t('matrix.noneWhy')} />
            ) : (
              <MatrixTable
                key={start}
                rows={items}
                languages={language ? [language] : codes}
                counts={counts.value?.items ?? []}
                isTree={!state && !text}
              />
            )}
            <div className={classes.footer}>
              <Pager
                label={t('matrix.title')}
                skip={start}
                size={PAGE_SIZE}
                total={total}
                onChange={(skip) => router.setParams({ skip: skip ? String(skip) : null })}
              />
            </div>
          </div>
        )}
      </Loaded>
    </>
  );
}

function wholeNumber(text: string | null): number {
  return /^\d{1,9}$/.test(text ?? '') ? Number(text) : 0;
}
