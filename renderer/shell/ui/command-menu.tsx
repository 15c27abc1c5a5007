import { Button, Menu, Text } from '@mantine/core';
import { Check, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AnyCommand } from '../commands/command.ts';
import { useCommandUpdates } from '../commands/hooks.ts';
import { useShell } from '../shell-context.ts';
import { CommandButton } from './command-button.tsx';
import { ShortcutKeys } from './shortcut-keys.tsx';

interface ItemProps {
  command: AnyCommand;
  model?: unknown;
  /** Replaces the command's label. */
  text?: string;
}

/** A command inside a Mantine `Menu`. One that cannot run stays focusable and says why. */
export function CommandMenuItem({ command, model, text }: ItemProps): ReactNode {
  const shell = useShell();
  useCommandUpdates([command]);
  const { label, canExecute, reason, isAvailable, isActive } = command.state(model);
  if (!isAvailable) return null;
  const keys = command.shortcut && <ShortcutKeys shortcut={command.shortcut} />;
  return (
    <Menu.Item
      leftSection={command.icon && <command.icon size="1.1em" aria-hidden />}
      rightSection={isActive ? <Check size="1.1em" aria-hidden /> : keys}
      aria-current={isActive || undefined}
      aria-disabled={!canExecute || undefined}
      closeMenuOnClick={canExecute}
      onClick={() => shell.run(command, model)}
    >
      {text ?? label}
      {reason && (
        <Text component="span" display="block" fz="var(--sd-text-size-caption)" c="dimmed">
          {reason}
        </Text>
      )}
    </Menu.Item>
  );
}

interface SplitButtonProps {
  /** The main half. */
  command: AnyCommand;
  commands: readonly AnyCommand[];
  /** Names the half that opens the menu. */
  menuLabel: string;
  heading?: ReactNode;
}

export function SplitButton({ command, commands, menuLabel, heading }: SplitButtonProps): ReactNode {
  useCommandUpdates([command]);
  const isReady = command.state().canExecute;
  return (
    <Button.Group>
      <CommandButton command={command} look={isReady ? 'primary' : 'default'} />
      <Menu position="bottom-end">
        <Menu.Target>
          <Button variant={isReady ? 'filled' : 'default'} px={6} ml={isReady ? 1 : 0} aria-label={menuLabel}>
            <ChevronDown size="1.1em" aria-hidden />
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {heading && <Menu.Label>{heading}</Menu.Label>}
          {commands.map((each) => (
            <CommandMenuItem key={each.id} command={each} />
          ))}
        </Menu.Dropdown>
      </Menu>
    </Button.Group>
  );
}
