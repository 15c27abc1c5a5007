import { PackageOpen } from 'lucide-react';
import { type ReactNode, useEffect, useSyncExternalStore } from 'react';
import { useTranslation } from 'react-i18next';
import { type ContentData, SystemNodes } from '#shared/content/model.ts';
import type { Command } from '#shell/commands/command.ts';
import { useCommands } from '#shell/commands/hooks.ts';
import { REPLACE_HISTORY } from '#shell/context/context-routing.ts';
import { useCurrentContext, useIsContextLoading } from '#shell/context/hooks.ts';
import { useIsNarrowerThan } from '#shell/layout/window-width.ts';
import { useShell } from '#shell/shell-context.ts';
import { useItem, useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded, Loading } from '#shell/ui/loaded.tsx';
import { SplitLayout } from '#shell/ui/split-layout.tsx';
import { useOpenCompanion } from './editor/companion-pane.tsx';
import { DetailsPane } from './editor/details-pane.tsx';
import { type Editing, Editor } from './editor/editor.tsx';
import { openContent, type Selection, selectionIn } from './open-content.ts';
import { PAGE_TOOLS } from './structure/keys.ts';
import { TrashView } from './structure/trash-view.tsx';
import { NavigationPane } from './tree/navigation-pane.tsx';

export function ContentView({
  editing,
  importPackage,
}: {
  editing: Editing;
  importPackage: Command;
}): ReactNode {
  const selection = selectionIn(useCurrentContext());
  const isLoading = useIsContextLoading();
  if (selection) return <Workbench selection={selection} editing={editing} />;
  return isLoading ? <Loading /> : <FirstItem importPackage={importPackage} />;
}

function Workbench({ selection, editing }: { selection: Selection; editing: Editing }): ReactNode {
  const { t } = useTranslation('content');
  const loadable = useItem('epi.cms.contentdata', selection.key, { keepPrevious: true });
  const content = loadable.value;
  const hasRoom = useRoomForDetails(content);
  return (
    <SplitLayout
      id="content"
      start={{
        label: t('tree.pane'),
        content: <NavigationPane language={selection.language} selected={content} />,
        width: 300,
        folds: true,
      }}
      end={
        !hasRoom || content?.id === SystemNodes.trash.id
          ? null
          : {
              label: t('details.pane'),
              content: content && <DetailsPane content={content} />,
              width: 290,
              folds: true,
            }
      }
    >
      <Loaded from={loadable}>
        {(value) =>
          value.id === SystemNodes.trash.id ? (
            <TrashView trash={value} />
          ) : (
            <Editor key={`${value.id}@${value.viewLanguage}`} content={value} {...editing} />
          )
        }
      </Loaded>
    </SplitLayout>
  );
}

/** The details give way to a companion or a panel, unless the window is wide enough for the form too. */
function useRoomForDetails(content: ContentData | undefined): boolean {
  const { panels } = useShell();
  const others = [useOpenCompanion(content), useSyncExternalStore(panels.subscribe, panels.shown)];
  const count = others.filter(Boolean).length;
  const isCramped = useIsNarrowerThan(count > 1 ? 130 : 105);
  return count === 0 || !isCramped;
}

/** Opens the first start page, or else whatever the workspace holds. */
function FirstItem({ importPackage }: { importPackage: Command }): ReactNode {
  const { t } = useTranslation('content');
  const shell = useShell();
  const pageTools = useCommands(PAGE_TOOLS);
  const top = useQuery('epi.cms.content.light', {});
  const candidates = top.value?.items.filter(({ kind, childCount }) => kind !== 'system' || childCount > 0);
  const id = (candidates?.find(({ kind }) => kind === 'page') ?? candidates?.[0])?.id;
  useEffect(() => {
    if (id) openContent(shell, { id }, REPLACE_HISTORY);
  }, [shell, id]);

  if (id) return <Loading />;
  return (
    <Loaded from={top}>
      {() => (
        <EmptyState headingLevel={1} icon={PackageOpen} title={t('empty.title')} description={t('empty.how')}>
          <CommandButton command={importPackage} look="primary" />
          {pageTools.map((command) => (
            <CommandButton key={command.id} command={command} />
          ))}
        </EmptyState>
      )}
    </Loaded>
  );
}
