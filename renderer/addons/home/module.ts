import { t } from 'i18next';
import { Blocks } from 'lucide-react';
import { signOf } from '#shell/home/home.ts';
import type { ShellModule } from '#shell/shell.ts';
import { UpdatesCard } from './updates-card.tsx';

const permission = 'addons.read';

export const homeModule: ShellModule = ({ home, stores }) => [
  home.waysIn.add({
    id: 'addons',
    sortIndex: 300,
    permission,
    icon: Blocks,
    title: () => t('addons:home.way'),
    description: () => t('addons:home.wayHow'),
    commands: ['addons.addFeed', 'addons.attach'],
    signs: () => [
      signOf(stores.get('sitedeck.addons.installed').query({}), ({ total }) => total > 0),
      signOf(stores.get('sitedeck.addons.site').item('current'), ({ attached }) => attached),
      signOf(stores.get('sitedeck.addons.feeds').query({}), ({ total }) => total > 0),
    ],
  }),
  home.parts.add({
    id: 'addons.updates',
    sortIndex: 300,
    permission,
    after: 'addons',
    component: UpdatesCard,
  }),
];
