import { ActionIcon, Button, Toolbar, Tooltip } from '@mantine/core';
import type { MouseEvent, ReactNode } from 'react';
import type { AnyCommand, Command } from '../commands/command.ts';
import { useCommandUpdates } from '../commands/hooks.ts';
import { describeShortcut } from '../commands/shortcuts.ts';
import { NARROW_EM, useIsNarrowerThan } from '../layout/window-width.ts';
import { useShell } from '../shell-context.ts';

interface Props<Model> {
  command: Command<Model>;
  /** For a button in a row. Default: the command's own model. */
  model?: Model;
  /** One `primary` button per view. */
  look?: 'default' | 'primary' | 'danger' | 'quiet' | 'icon';
  /** A shorter text than the command's label, where the place already says the rest. */
  children?: ReactNode;
  tabIndex?: number;
}

const LOOKS = {
  default: {},
  primary: { variant: 'filled' },
  danger: { variant: 'filled', color: 'danger' },
  quiet: { variant: 'subtle', c: 'var(--sd-text)' },
};

/** Below this window width, a toolbar of several commands shows only their icons. */
const CROWDED_TOOLBAR_EM = 90;

function hintFor({ shortcut }: { shortcut?: string }, label: string, isIconOnly: boolean): string | false {
  return shortcut ? `${label} (${describeShortcut(shortcut).join(' ')})` : isIconOnly && label;
}

/** A command as a button. One that cannot run stays focusable, and its tooltip says why. */
export function CommandButton<Model>({
  command,
  model,
  look = 'default',
  children,
  tabIndex,
}: Props<Model>): ReactNode {
  const shell = useShell();
  useCommandUpdates([command]);
  const { label, canExecute, reason, isAvailable, isActive, isExecuting } = command.state(model);
  if (!isAvailable) return null;

  const icon = command.icon && <command.icon size="1.1em" aria-hidden />;
  const hint = reason ?? hintFor(command, label, look === 'icon');
  const shared = {
    tabIndex,
    'aria-disabled': !canExecute || undefined,
    'aria-busy': isExecuting || undefined,
    'aria-pressed': isActive,
    'aria-description': reason ?? undefined,
    'data-disabled': !canExecute || undefined,
    onClick(event: MouseEvent) {
      // The button may sit in a row that a click selects.
      event.stopPropagation();
      void shell.run(command, model);
    },
  };
  return (
    <Tooltip label={hint} disabled={!hint}>
      {look === 'icon' ? (
        <ActionIcon {...shared} variant="subtle" c="var(--sd-text-muted)" aria-label={label}>
          {icon}
        </ActionIcon>
      ) : (
        <Button {...shared} {...LOOKS[look]} leftSection={icon}>
          {children ?? label}
        </Button>
      )}
    </Tooltip>
  );
}

/** Commands in a row: one tab stop, with the arrow keys inside. */
export function CommandToolbar({
  label,
  commands,
}: {
  label: string;
  commands: readonly AnyCommand[];
}): ReactNode {
  const shell = useShell();
  useCommandUpdates(commands);
  const shown = commands.filter((command) => command.state().isAvailable);
  const isCramped = useIsNarrowerThan(shown.length > 2 ? CROWDED_TOOLBAR_EM : NARROW_EM);
  if (shown.length === 0) return null;
  return (
    <Toolbar aria-label={label} size="xs" withBorder={false} p={0} bg="transparent">
      {shown.map((command) => {
        const { label, canExecute, reason, isActive } = command.state();
        const isIconOnly = isCramped && command.icon !== undefined;
        const hint = reason ?? hintFor(command, label, isIconOnly);
        return (
          <Tooltip key={command.id} label={hint} disabled={!hint}>
            <Toolbar.Toggle
              autoWidth
              aria-label={label}
              active={isActive}
              // The toggle drops an `aria-disabled` that it is given, and `disabled` would hide the reason.
              renderRoot={(props) => <button {...props} aria-disabled={!canExecute || undefined} />}
              onClick={() => shell.run(command)}
            >
              {command.icon && <command.icon size="1.1em" aria-hidden />}
              {!isIconOnly && label}
            </Toolbar.Toggle>
          </Tooltip>
        );
      })}
    </Toolbar>
  );
}
