import { t } from 'i18next';
import { lazy } from 'react';
import type { Dispose } from '#shared/emitter.ts';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import type { Shell } from '#shell/shell.ts';
import type texts from '../../../resources/locales/en/rules.json';
import { AudienceKeys, type createCommands, withCommands } from '../commands.tsx';
import { BUILDER_PATH } from '../paths.ts';
import { hasStoredDrafts } from './draft/draft-editor.ts';
import { RuleKeys } from './rule-commands.tsx';

const BuilderView = lazy(async () => ({ default: (await import('./builder/builder-view.tsx')).BuilderView }));

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    rules: typeof texts;
  }
}

export function rulesModule(shell: Shell, commands: ReturnType<typeof createCommands>): Dispose[] {
  const { create, edit, refine, draft, part } = commands.rules;
  return [
    shell.stores.create('sitedeck.rules.counts', 'sitedeck.rules.explanations'),
    shell.commands.register(CommandKeys.general, create),
    shell.commands.register(AudienceKeys.segment, edit),
    shell.commands.register(AudienceKeys.selection, refine),
    shell.commands.register(RuleKeys.draft, ...Object.values(draft)),
    shell.commands.register(RuleKeys.part, ...Object.values(part)),
    shell.unsaved.add({ exist: hasStoredDrafts, survivesReload: true }),
    shell.views.add({
      path: BUILDER_PATH,
      menuPath: '/global/audience/segments',
      title: () => t('rules:builder.title'),
      component: withCommands(commands, BuilderView),
      permission: 'audience.read',
    }),
  ];
}
