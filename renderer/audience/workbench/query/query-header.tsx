import { ActionIcon } from '@mantine/core';
import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useShell } from '#shell/shell-context.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { openContextMenu } from '#shell/ui/context-menu.tsx';
import { StatusBadge } from '#shell/ui/status.tsx';
import { ViewHeader } from '#shell/ui/view-frame.tsx';
import { UsedBy } from '../definitions/used-by.tsx';
import { useWorkbench } from '../workbench.ts';
import type { OpenQuery } from './open-query.ts';

export function QueryHeader({ query: { saved, isChanged } }: { query: OpenQuery }): ReactNode {
  const { t } = useTranslation('workbench');
  const shell = useShell();
  const { query, definition } = useWorkbench().commands;
  return (
    <ViewHeader
      title={saved?.Name ?? t('new')}
      beside={
        saved?.Shared ? (
          <StatusBadge>{t('builtIn')}</StatusBadge>
        ) : (
          isChanged && <StatusBadge tone="warning">{t('unsaved')}</StatusBadge>
        )
      }
      description={
        saved && (
          <>
            {saved.Description} <UsedBy definition={saved} />
          </>
        )
      }
    >
      <CommandButton command={query.discard} look="quiet" />
      <CommandButton command={query.saveAsSegment} />
      <CommandButton command={query.save} />
      {saved?.Shared && <CommandButton command={definition.duplicate} />}
      {saved && !saved.Shared && definition.duplicate.state(saved).isAvailable && (
        <ActionIcon
          variant="subtle"
          c="var(--sd-text-muted)"
          aria-label={t('actionsFor', { name: saved.Name })}
          aria-haspopup="menu"
          onClick={(event) => openContextMenu(shell, event, Object.values(definition), saved)}
        >
          <Ellipsis size="1.1em" aria-hidden />
        </ActionIcon>
      )}
    </ViewHeader>
  );
}
