import { t } from 'i18next';
import { Link } from 'lucide-react';
import type { Context } from '#shared/context.ts';
import { Command } from '#shell/commands/command.ts';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { selectionIn } from '../open-content.ts';

/** For the global toolbar, whose model is the current context. */
export function copyAddressCommand(): Command<Context> {
  return new Command({
    id: 'content.copyAddress',
    label: () => t('content:address.copy'),
    icon: Link,
    // A page served over plain HTTP to another machine has no clipboard.
    isAvailable: (context) => selectionIn(context) !== null && window.isSecureContext,
    whyNot: (context) => (context?.previewUrl ? null : t('content:address.none')),
    async execute({ previewUrl }) {
      await navigator.clipboard.writeText(previewUrl ?? '');
      notifySuccess(t('content:address.copied', { address: previewUrl }));
    },
  });
}
