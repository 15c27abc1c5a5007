import { t } from 'i18next';
import { FolderTree } from 'lucide-react';
import { signOf } from '#shell/home/home.ts';
import type { ShellModule } from '#shell/shell.ts';
import { hasContent } from '../transfer/import-package.tsx';
import { BrokenLinksCard, DraftsCard, ScheduledCard, TranslationsCard } from './cards.tsx';

const common = { permission: 'content.read', after: 'content' } as const;

export const homeModule: ShellModule = ({ home, stores }) => [
  home.waysIn.add({
    id: 'content',
    sortIndex: 100,
    permission: 'content.read',
    icon: FolderTree,
    title: () => t('content:home.way'),
    description: () => t('content:home.wayHow'),
    commands: ['content.import'],
    signs: () => [signOf(stores.get('epi.cms.content.light').query({}), ({ items }) => hasContent(items))],
  }),
  home.parts.add(
    { ...common, id: 'content.drafts', sortIndex: 100, component: DraftsCard },
    { ...common, id: 'content.scheduled', sortIndex: 110, component: ScheduledCard },
    { ...common, id: 'content.translations', sortIndex: 120, component: TranslationsCard },
    { ...common, id: 'content.links', sortIndex: 130, component: BrokenLinksCard },
  ),
];
