import { t } from 'i18next';
import { UsersRound } from 'lucide-react';
import { signOf } from '#shell/home/home.ts';
import type { ShellModule } from '#shell/shell.ts';
import { SegmentsCard } from './segments-card.tsx';

const permission = 'audience.read';

export const homeModule: ShellModule = ({ home, stores }) => [
  home.waysIn.add({
    id: 'audience',
    sortIndex: 200,
    permission,
    icon: UsersRound,
    title: () => t('audience:home.way'),
    description: () => t('audience:home.wayHow'),
    commands: ['audience.import'],
    signs: () => [signOf(stores.get('sitedeck.profiles').query({ top: 0 }), ({ total }) => total > 0)],
  }),
  home.parts.add({
    id: 'audience.segments',
    sortIndex: 200,
    permission,
    after: 'audience',
    component: SegmentsCard,
  }),
];
