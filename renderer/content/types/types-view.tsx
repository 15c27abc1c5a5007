import { Shapes } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isEditableType, TYPE_KINDS } from '#shared/content/content-types.ts';
import { useParam } from '#shell/navigation/hooks.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { SplitLayout } from '#shell/ui/split-layout.tsx';
import { labelOfType } from './labels.ts';
import { TYPE_PARAM } from './paths.ts';
import type { TypeCommands } from './type-commands.tsx';
import { TypeDetails } from './type-details.tsx';
import { TypeList } from './type-list.tsx';
import { useUsage } from './use-usage.ts';

export function TypesView({ commands }: { commands: TypeCommands }): ReactNode {
  const { t } = useTranslation('types');
  const all = useQuery('epi.shell.metadata', {});
  const usageOf = useUsage('sitedeck.content.typeusage');
  const wanted = useParam(TYPE_PARAM);
  return (
    <Loaded from={all}>
      {({ items }) => {
        const types = items
          .filter(isEditableType)
          .sort(
            (a, b) =>
              TYPE_KINDS.indexOf(a.kind) - TYPE_KINDS.indexOf(b.kind) ||
              labelOfType(a).localeCompare(labelOfType(b)),
          );
        const shown = types.find(({ id }) => `${id}` === wanted) ?? types[0];
        if (!shown) {
          return (
            <EmptyState icon={Shapes} headingLevel={1} title={t('none')} description={t('how')}>
              <CommandButton command={commands.create} look="primary" />
            </EmptyState>
          );
        }
        const list = <TypeList types={types} shownId={shown.id} usageOf={usageOf} create={commands.create} />;
        return (
          <SplitLayout id="content-types" start={{ label: t('title'), content: list, folds: true }}>
            <TypeDetails type={shown} items={usageOf?.(shown.id)} commands={commands} />
          </SplitLayout>
        );
      }}
    </Loaded>
  );
}
