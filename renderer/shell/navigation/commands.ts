import { t } from 'i18next';
import { ArrowLeft, ArrowRight, CornerDownRight } from 'lucide-react';
import { type Dispose, disposeAll } from '#shared/emitter.ts';
import { Command } from '../commands/command.ts';
import { CommandKeys } from '../commands/command-registry.ts';
import { CommandProvider } from '../commands/providers.ts';
import { isMac } from '../commands/shortcuts.ts';
import type { Shell } from '../shell.ts';
import type { View } from './views.ts';

export function historyCommands({ router, host }: Shell): Command[] {
  // A browser has these keys already, and would take two steps.
  const keys = host.desktop ? (isMac() ? ['mod+[', 'mod+]'] : ['alt+arrowleft', 'alt+arrowright']) : [];
  return [
    new Command({
      id: 'shell.back',
      label: () => t('navigation.back'),
      icon: ArrowLeft,
      shortcut: keys[0],
      execute: () => router.back(),
    }),
    new Command({
      id: 'shell.forward',
      label: () => t('navigation.forward'),
      icon: ArrowRight,
      shortcut: keys[1],
      execute: () => router.forward(),
    }),
  ];
}

/** Keeps a "Go to" command for each registered view. */
export function provideViewCommands({ views, router, user, commands }: Shell): Dispose {
  const goTo = (view: View): Command =>
    new Command({
      id: `shell.goTo:${view.path}`,
      label: () => t('navigation.goTo', { name: view.title() }),
      icon: CornerDownRight,
      shortcut: view.shortcut,
      dependsOn: [user],
      isAvailable: () => user.can(view.permission),
      execute: () => router.resume(view.path),
    });

  const provider = new CommandProvider();
  let removeCurrent: Dispose | undefined;
  const refill = (): void => {
    removeCurrent?.();
    removeCurrent = provider.add(...views.all().map(goTo));
  };
  refill();
  return disposeAll([views.subscribe(refill), commands.registerProvider(CommandKeys.general, provider)]);
}
