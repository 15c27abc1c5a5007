import { Text } from '@mantine/core';
import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type ContentData, MAX_SEARCH_HITS } from '#shared/content/model.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { SearchField } from '#shell/ui/search-field.tsx';
import { ContentLink } from '../content-link.tsx';
import { currentKeyOf } from '../open-content.ts';
import { ContentTree } from './content-tree.tsx';
import { LanguagePicker } from './language-picker.tsx';
import classes from './tree.module.css';
import { NodeLabel } from './tree-item.tsx';

interface Props {
  language: string;
  selected: ContentData | undefined;
}

export function NavigationPane({ language, selected }: Props): ReactNode {
  const { t } = useTranslation('content');
  const [text, setText] = useState('');
  return (
    <>
      <div className={classes.tools}>
        <SearchField label={t('search.label')} value={text} onChange={setText} />
        <LanguagePicker language={language} selected={selected} />
      </div>
      {text.trim() ? (
        <SearchHits text={text} language={language} selected={selected} />
      ) : (
        <ContentTree language={language} selected={selected} />
      )}
    </>
  );
}

function SearchHits({ text, language, selected }: Props & { text: string }): ReactNode {
  const { t } = useTranslation('content');
  const hits = useQuery('sitedeck.content.search', { text, language }, { keepPrevious: true });
  return (
    <Loaded from={hits}>
      {({ items }) =>
        items.length === 0 ? (
          <EmptyState icon={SearchX} title={t('search.nothing')} description={t('search.nothingWhy')} />
        ) : (
          <div className={classes.scroller}>
            <ul className={classes.hits} aria-label={t('search.results')}>
              {items.map((hit) => (
                <li key={hit.id}>
                  <ContentLink
                    to={currentKeyOf(hit)}
                    className={classes.hit}
                    isCurrent={hit.id === selected?.id}
                  >
                    <NodeLabel node={hit} />
                    <span className={classes.note}>{hit.url ?? hit.type}</span>
                  </ContentLink>
                </li>
              ))}
            </ul>
            {items.length === MAX_SEARCH_HITS && (
              <Text size="xs" c="dimmed" p="xs">
                {t('search.more', { limit: MAX_SEARCH_HITS })}
              </Text>
            )}
          </div>
        )
      }
    </Loaded>
  );
}
