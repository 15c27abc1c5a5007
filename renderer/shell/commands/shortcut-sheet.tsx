import { Table } from '@mantine/core';
import { t } from 'i18next';
import { Keyboard } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Shell } from '../shell.ts';
import { Dialog } from '../ui/dialog.tsx';
import { ShortcutKeys } from '../ui/shortcut-keys.tsx';
import { type AnyCommand, Command } from './command.ts';

export function shortcutSheetCommand({ commands, dialogs }: Shell): Command {
  return new Command({
    id: 'shell.shortcuts',
    label: () => t('shortcuts.title'),
    icon: Keyboard,
    shortcut: '?',
    execute() {
      const all = commands.everything.commands();
      void dialogs.open((close) => <ShortcutSheet commands={all} onClose={close} />);
    },
  });
}

function ShortcutSheet({
  commands,
  onClose,
}: {
  commands: readonly AnyCommand[];
  onClose(): void;
}): ReactNode {
  const rows = commands.flatMap((command) => {
    const { id, shortcut } = command;
    const { label, isAvailable } = command.state();
    return shortcut && isAvailable ? [{ id, label, shortcut }] : [];
  });
  return (
    <Dialog title={t('shortcuts.title')} onClose={onClose}>
      <Table verticalSpacing={5} horizontalSpacing={0}>
        <Table.Tbody>
          {rows.map(({ id, label, shortcut }) => (
            <Table.Tr key={id}>
              <Table.Th scope="row" fw={400}>
                {label}
              </Table.Th>
              <Table.Td ta="right">
                <ShortcutKeys shortcut={shortcut} />
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Dialog>
  );
}
