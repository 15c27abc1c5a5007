import { createElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { ViewHeader } from '#shell/ui/view-frame.tsx';
import { ViewTabs } from '#shell/ui/view-tabs.tsx';
import { Inspector } from './inspector/inspector.tsx';
import { PARAMS } from './paths.ts';
import { LostList } from './redirects/lost-list.tsx';
import type { RedirectCommands } from './redirects/redirect-commands.tsx';
import { RedirectList } from './redirects/redirect-list.tsx';

const PANELS = { inspector: Inspector, redirects: RedirectList, lost: LostList };
const TABS = ['inspector', 'redirects', 'lost'] as const;

export function AddressesView({ commands }: { commands: RedirectCommands }): ReactNode {
  const { t } = useTranslation('routing');
  return (
    <>
      <ViewHeader title={t('title')} description={t('hint')}>
        <CommandButton command={commands.exportAll} />
        <CommandButton command={commands.add} look="primary" />
      </ViewHeader>
      <ViewTabs param={PARAMS.tab} tabs={TABS} label={(tab) => t(`tabs.${tab}`)}>
        {(tab) => createElement(PANELS[tab], { commands })}
      </ViewTabs>
    </>
  );
}
