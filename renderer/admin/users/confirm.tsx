import { Text } from '@mantine/core';
import type { Dialogs } from '#shell/dialogs/dialogs.ts';
import { Dialog } from '#shell/ui/dialog.tsx';

interface Question {
  title: string;
  warning: string;
  action: string;
  run(): Promise<unknown>;
}

/** Asks before something that cannot be undone, and shows its failure in the same dialog. */
export function confirm(dialogs: Dialogs, { title, warning, action, run }: Question): void {
  void dialogs.open((close) => (
    <Dialog
      title={title}
      onClose={close}
      action={{ label: action, run: () => run().then(() => close()), isDangerous: true }}
    >
      <Text>{warning}</Text>
    </Dialog>
  ));
}
