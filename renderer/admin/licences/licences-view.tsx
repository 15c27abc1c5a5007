import { Text } from '@mantine/core';
import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { LicenceNotice } from '#shared/admin/licences.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { SearchField } from '#shell/ui/search-field.tsx';
import { ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import classes from './licences.module.css';

export function LicencesView(): ReactNode {
  const { t } = useTranslation('licences');
  const notices = useQuery('sitedeck.licences', {});
  const [search, setSearch] = useState('');
  const matches = ({ name, licence }: LicenceNotice): boolean =>
    `${name} ${licence}`.toLowerCase().includes(search.trim().toLowerCase());

  return (
    <>
      <ViewHeader title={t('title')} description={t('hint')}>
        <SearchField label={t('search')} value={search} onChange={setSearch} />
      </ViewHeader>
      <ViewBody>
        <Loaded from={notices}>{({ items }) => <Notices notices={items.filter(matches)} />}</Loaded>
      </ViewBody>
    </>
  );
}

function Notices({ notices }: { notices: LicenceNotice[] }): ReactNode {
  const { t } = useTranslation('licences');
  if (notices.length === 0) return <EmptyState icon={SearchX} title={t('none')} />;
  return (
    <div>
      {notices.map(({ id, name, version, licence, text }) => (
        <details key={id} className={classes.notice}>
          <summary>
            {name}{' '}
            <Text span size="xs" c="dimmed">
              {version} · {licence}
            </Text>
          </summary>
          <pre lang="en">{text}</pre>
        </details>
      ))}
    </div>
  );
}
