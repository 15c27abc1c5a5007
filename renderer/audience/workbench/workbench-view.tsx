import { SearchX } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import { useTranslation } from 'react-i18next';
import type { FilterDefinition } from '#shared/audience/definition.ts';
import { useParam } from '#shell/navigation/hooks.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { SplitLayout } from '#shell/ui/split-layout.tsx';
import { DEFINITION_PARAM } from '../paths.ts';
import { FIRST_QUERY_ID, isNewQuery } from './address.ts';
import { DefinitionList } from './definitions/definition-list.tsx';
import { QueryPane } from './query/query-pane.tsx';
import { useWorkbench } from './workbench.ts';

export function WorkbenchView(): ReactNode {
  const definitions = useQuery('sitedeck.definitions', {});
  return <Loaded from={definitions}>{({ items }) => <Panes definitions={items} />}</Loaded>;
}

function Panes({ definitions }: { definitions: FilterDefinition[] }): ReactNode {
  const { t } = useTranslation('workbench');
  const workbench = useWorkbench();
  const drafts = useSyncExternalStore(workbench.drafts.subscribe, workbench.drafts.all);
  const fields = useQuery('sitedeck.profiles.fields', {});
  const id = useParam(DEFINITION_PARAM) ?? FIRST_QUERY_ID;
  const saved = definitions.find(({ Id }) => Id === id);
  const draft = drafts.get(id);
  const list = <DefinitionList definitions={definitions} drafts={drafts} openId={id} />;

  return (
    <SplitLayout id="workbench" start={{ label: t('title'), content: list, width: 260, folds: true }}>
      {saved || draft?.edited || isNewQuery(id) ? (
        <Loaded from={fields}>
          {({ items: [catalogue] }) =>
            catalogue && <QueryPane key={id} id={id} saved={saved} draft={draft} catalogue={catalogue} />
          }
        </Loaded>
      ) : (
        <EmptyState headingLevel={1} icon={SearchX} title={t('gone')} description={t('goneWhy')}>
          <CommandButton command={workbench.commands.create} />
        </EmptyState>
      )}
    </SplitLayout>
  );
}
