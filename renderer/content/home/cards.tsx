import { CalendarClock, FilePen, Languages, Unlink } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type ContentKey, contentUri } from '#shared/content/keys.ts';
import type { PendingVersion } from '#shared/content/versions.ts';
import { addressOf } from '#shell/context/context-routing.ts';
import { HOME_ROWS, HomeCard, HomeRow } from '#shell/home/home-card.tsx';
import { formatDate, formatDateTime, formatLanguage, formatNumber } from '#shell/i18n/format.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { VersionBadge } from '../labels.tsx';
import { keyToOpen } from '../versions/key-to-open.ts';

const editorAt = (key: ContentKey): string => addressOf('/content', contentUri(key));

function VersionRow({ version, when }: { version: PendingVersion; when: string | null }): ReactNode {
  const { name, language, status } = version;
  const isWithOthers = status === 'CheckedIn' || status === 'AwaitingApproval' || status === 'Rejected';
  return (
    <HomeRow
      to={editorAt(keyToOpen(version))}
      name={name}
      detail={[language && formatLanguage(language), when].filter(Boolean).join(' · ')}
    >
      {isWithOthers && <VersionBadge status={status} />}
    </HomeRow>
  );
}

export function DraftsCard(): ReactNode {
  const { t } = useTranslation('content', { keyPrefix: 'home.drafts' });
  const drafts = useQuery('sitedeck.content.unpublished', { list: 'drafts', top: HOME_ROWS });
  const link = { to: '/content/publishing?show=drafts', text: t('link') };
  return (
    <HomeCard title={t('title')} icon={FilePen} from={drafts} link={link}>
      {({ items, total }) => ({
        count: total,
        rows: items.map((each) => (
          <VersionRow key={each.key} version={each} when={each.savedAt && formatDate(each.savedAt)} />
        )),
        otherwise: t('none'),
      })}
    </HomeCard>
  );
}

export function ScheduledCard(): ReactNode {
  const { t } = useTranslation('content', { keyPrefix: 'home.scheduled' });
  const scheduled = useQuery('sitedeck.content.unpublished', { list: 'scheduled', top: HOME_ROWS });
  const link = { to: '/content/publishing?show=scheduled', text: t('link') };
  return (
    <HomeCard title={t('title')} icon={CalendarClock} from={scheduled} link={link}>
      {({ items, total }) => ({
        count: total,
        rows: items.map((each) => (
          <VersionRow
            key={each.key}
            version={each}
            when={each.startPublish && formatDateTime(each.startPublish)}
          />
        )),
        otherwise: t('none'),
      })}
    </HomeCard>
  );
}

export function TranslationsCard(): ReactNode {
  const { t } = useTranslation('content', { keyPrefix: 'home.translations' });
  const counts = useQuery('sitedeck.content.translationCount', {});
  const to = '/content/translations';
  return (
    <HomeCard title={t('title')} icon={Languages} from={counts} link={{ to, text: t('link') }}>
      {({ items }) => {
        const wanting = items
          .map((each) => ({ ...each, lacking: each.missing + each.fallback }))
          .filter(({ lacking }) => lacking > 0)
          .sort((a, b) => b.lacking - a.lacking);
        return {
          count: wanting.reduce((sum, { lacking }) => sum + lacking, 0),
          tone: 'warning',
          rows: wanting.slice(0, HOME_ROWS).map(({ language, lacking, missing, fallback }) => (
            <HomeRow
              key={language}
              to={`${to}?${new URLSearchParams({ language, state: missing > 0 ? 'missing' : 'fallback' })}`}
              name={formatLanguage(language)}
              detail={[
                missing > 0 && t('missing', { count: missing }),
                fallback > 0 && t('fallback', { count: fallback }),
              ]
                .filter(Boolean)
                .join(' · ')}
            >
              {formatNumber(lacking)}
            </HomeRow>
          )),
          otherwise: t(items.length > 1 ? 'none' : 'oneLanguage'),
        };
      }}
    </HomeCard>
  );
}

export function BrokenLinksCard(): ReactNode {
  const { t } = useTranslation(['content', 'upkeep']);
  const links = useQuery('sitedeck.content.brokenlink', { top: HOME_ROWS }, { fresh: true });
  const link = { to: '/content/links', text: t('upkeep:report.title') };
  return (
    <HomeCard title={t('upkeep:report.broken.title')} icon={Unlink} from={links} link={link}>
      {({ items, total }) => ({
        count: total,
        tone: 'danger',
        rows: items.map(({ key, source, language, fault, to, target }) => (
          <HomeRow
            key={key}
            to={editorAt({ id: source.id, language: language ?? undefined })}
            name={source.name}
            detail={`${t(`upkeep:report.faults.${fault}`)}: ${target?.name ?? to}`}
          />
        )),
        otherwise: t('home.links.none'),
      })}
    </HomeCard>
  );
}
