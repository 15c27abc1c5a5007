import { Menu } from '@mantine/core';
import { ChevronsUpDown, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { RecentWorkspace } from '#shared/admin/workspace.ts';
import { CommandKeys } from '../commands/command-registry.ts';
import { useCommands } from '../commands/hooks.ts';
import { useShell, useUser } from '../shell-context.ts';
import { useItem, useQuery } from '../stores/hooks.ts';
import { CommandMenuItem } from '../ui/command-menu.tsx';
import { StatusBadge } from '../ui/status.tsx';
import { forgetCommand, switchCommand } from './commands.tsx';
import classes from './workspace-menu.module.css';

/** Names the workspace, and for whoever may leave it, leads to the others. */
export function WorkspaceMenu(): ReactNode {
  const { t } = useTranslation();
  const maySwitch = useUser().permissions.includes('workspaces.switch');
  const workspace = useItem('sitedeck.workspace', 'current').value;
  const recent = useQuery('sitedeck.workspaces', maySwitch ? {} : null);
  const commands = useCommands(CommandKeys.workspaceMenu);
  if (!workspace) return null;

  const name = <span className={classes.name}>{workspace.name}</span>;
  if (!maySwitch) return <span className={classes.target}>{name}</span>;
  const others = recent.value?.items.filter(({ isOpen }) => !isOpen) ?? [];
  return (
    <Menu position="bottom-end" offset={4} width="min(22rem, 90vw)" onOpen={recent.retry}>
      <Menu.Target>
        <button
          type="button"
          className={classes.target}
          title={workspace.folder}
          aria-label={t('workspaces.menu', { name: workspace.name })}
        >
          {name}
          <ChevronsUpDown size="1em" aria-hidden />
        </button>
      </Menu.Target>
      <Menu.Dropdown className={classes.dropdown}>
        {others.length > 0 && (
          <>
            <Menu.Label>{t('workspaces.recent')}</Menu.Label>
            {others.map((each) => (
              <RecentItem key={each.folder} workspace={each} />
            ))}
            <Menu.Divider />
          </>
        )}
        {commands.map((command) => (
          <CommandMenuItem key={command.id} command={command} />
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

/** All that can be done with a missing one is to take it off the list. */
function RecentItem({ workspace }: { workspace: RecentWorkspace }): ReactNode {
  const { t } = useTranslation();
  const shell = useShell();
  const { name, folder, isMissing } = workspace;
  const command = (isMissing ? forgetCommand : switchCommand)(shell, workspace);
  return (
    <Menu.Item
      classNames={{ itemLabel: classes.item }}
      title={folder}
      rightSection={isMissing && <X size="1.1em" aria-hidden />}
      onClick={() => shell.run(command)}
    >
      <span className={classes.itemName}>
        <span className={classes.name}>{name}</span>
        <WorkspaceBadge workspace={workspace} />
      </span>
      <small>{isMissing ? t('workspaces.forgetMissing') : folder}</small>
    </Menu.Item>
  );
}

export function WorkspaceBadge({ workspace }: { workspace: RecentWorkspace }): ReactNode {
  const { t } = useTranslation();
  if (workspace.isMissing) return <StatusBadge tone="danger">{t('workspaces.missing')}</StatusBadge>;
  return workspace.isSample && <StatusBadge tone="warning">{t('layout.sample')}</StatusBadge>;
}
