import { Tooltip } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { MenuNode } from '#shared/menu.ts';
import { CommandKeys } from '../commands/command-registry.ts';
import { useCommandModel, useCommands } from '../commands/hooks.ts';
import { useCurrentContext } from '../context/hooks.ts';
import { useItem } from '../stores/hooks.ts';
import { CommandToolbar } from '../ui/command-button.tsx';
import { StatusBadge } from '../ui/status.tsx';
import { WorkspaceMenu } from '../workspace/workspace-menu.tsx';
import { MenuRow } from './menu-row.tsx';
import classes from './section-bar.module.css';

/** The selected section's items, the global toolbar, and which workspace this is. */
export function SectionBar({ menu }: { menu: MenuNode[] }): ReactNode {
  const { t } = useTranslation();
  const workspace = useItem('sitedeck.workspace', 'current').value;
  const toolbarCommands = useCommands(CommandKeys.globalToolbar);
  useCommandModel(CommandKeys.globalToolbar, useCurrentContext());
  const section = menu.find(({ selected, kind }) => selected && kind !== 'dropdown');

  return (
    <div className={classes.bar}>
      {section && section.children.length > 0 && (
        <nav className={classes.items} aria-label={section.text}>
          <MenuRow nodes={section.children} entryClass={classes.entry} />
        </nav>
      )}
      <div className={classes.end}>
        <CommandToolbar label={t('layout.globalToolbar')} commands={toolbarCommands} />
        <WorkspaceMenu />
        {workspace?.isSample && (
          <Tooltip label={t('layout.sampleWhy')}>
            <span>
              <StatusBadge tone="warning">{t('layout.sample')}</StatusBadge>
            </span>
          </Tooltip>
        )}
      </div>
    </div>
  );
}
