import { ActionIcon } from '@mantine/core';
import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Segment } from '#shared/audience/segment.ts';
import { useCommands } from '#shell/commands/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { openContextMenu } from '#shell/ui/context-menu.tsx';
import { AudienceKeys } from '../commands.tsx';

/** Opens everything that can be done with a segment. */
export function SegmentMenuButton({ segment }: { segment: Segment }): ReactNode {
  const { t } = useTranslation('segments');
  const shell = useShell();
  const commands = useCommands(AudienceKeys.segment);
  return (
    <ActionIcon
      variant="subtle"
      c="var(--sd-text-muted)"
      aria-label={t('actionsFor', { name: segment.Name })}
      aria-haspopup="menu"
      onClick={(event) => openContextMenu(shell, event, commands, segment)}
    >
      <Ellipsis size="1.1em" aria-hidden />
    </ActionIcon>
  );
}
