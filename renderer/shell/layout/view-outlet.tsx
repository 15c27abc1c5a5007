import { Compass, Globe, Lock } from 'lucide-react';
import { type ReactNode, Suspense, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import type { MenuNode } from '#shared/menu.ts';
import { useCurrentContext } from '../context/hooks.ts';
import { flattenMenu } from '../menu/build-menu.ts';
import { useCurrentView, useLocation } from '../navigation/hooks.ts';
import { useUser } from '../shell-context.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { FaultBoundary, Loading } from '../ui/loaded.tsx';

/** Shows the view that the address names. */
export function ViewOutlet({ menu }: { menu: MenuNode[] }): ReactNode {
  const { t } = useTranslation();
  const { permissions } = useUser();
  const { path } = useLocation();
  const view = useCurrentView();
  const context = useCurrentContext();

  const title = [context?.name, view?.title(), 'Sitedeck'].filter(Boolean).join(' – ');
  useEffect(() => {
    document.title = title;
  }, [title]);

  // An attached site's menu leads to its own pages too, which only the site can show.
  const sitePage = !view && flattenMenu(menu).findLast(({ selected }) => selected);
  if (sitePage) {
    const description = t('views.onSiteWhy', { path: sitePage.url });
    return (
      <EmptyState
        headingLevel={1}
        icon={Globe}
        title={t('views.onSite', { name: sitePage.text })}
        description={description}
      />
    );
  }
  if (!view)
    return (
      <EmptyState
        headingLevel={1}
        icon={Compass}
        title={t('views.missing')}
        description={t('views.missingWhy', { path })}
      />
    );
  if (!permissions.includes(view.permission)) {
    return (
      <EmptyState
        headingLevel={1}
        icon={Lock}
        title={t('views.forbidden')}
        description={t('views.forbiddenWhy', { name: view.title() })}
      />
    );
  }
  return (
    <FaultBoundary key={view.path}>
      <Suspense fallback={<Loading />}>
        <view.component />
      </Suspense>
    </FaultBoundary>
  );
}
