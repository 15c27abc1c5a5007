import { UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { ViewHeader } from '#shell/ui/view-frame.tsx';
import { AsOfPicker } from '../as-of-picker.tsx';
import { useAudienceCommands } from '../commands.tsx';
import { Explorer } from './explorer.tsx';

export function ProfilesView(): ReactNode {
  const { t } = useTranslation('audience');
  const { importProfiles, rules, segment } = useAudienceCommands();
  const everyone = useQuery('sitedeck.profiles', { top: 0 });

  return (
    <Loaded from={everyone}>
      {({ total }) =>
        total === 0 ? (
          <EmptyState
            headingLevel={1}
            icon={UsersRound}
            title={t('profiles.none')}
            description={t('profiles.noneHint')}
          >
            <CommandButton command={importProfiles} look="primary" />
          </EmptyState>
        ) : (
          <Explorer>
            <ViewHeader title={t('profiles.title')}>
              <AsOfPicker />
              <CommandButton command={importProfiles} />
              <CommandButton command={segment.exportSelection} look="icon" />
              <CommandButton command={rules.refine} />
              <CommandButton command={segment.save} look="primary" />
            </ViewHeader>
          </Explorer>
        )
      }
    </Loaded>
  );
}
