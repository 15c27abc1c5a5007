import { t } from 'i18next';
import { Copy, Pencil, Plus, Trash2 } from 'lucide-react';
import type { FilterDefinition } from '#shared/audience/definition.ts';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { DEFINITION_PARAM } from '../../paths.ts';
import { FIRST_QUERY_ID, newQueryId, openDefinition } from '../address.ts';
import type { Drafts } from '../query/drafts.ts';
import { DeleteDialog } from './delete-dialog.tsx';
import { DetailsDialog } from './details-dialog.tsx';

/** A new query never takes the place of an unsaved one. */
export function createCommand(shell: Shell, drafts: Drafts): Command {
  return new Command({
    id: 'audience.newQuery',
    label: () => t('workbench:new'),
    icon: Plus,
    dependsOn: [shell.user],
    isAvailable: () => shell.user.can('audience.read'),
    execute: () =>
      openDefinition(shell, drafts.all().get(FIRST_QUERY_ID)?.edited?.Query ? newQueryId() : FIRST_QUERY_ID),
  });
}

export function definitionCommands(shell: Shell, drafts: Drafts) {
  const { dialogs, router, user } = shell;
  const writing = {
    dependsOn: [user],
    isAvailable: (definition?: FilterDefinition) => definition !== undefined && user.can('audience.write'),
  };
  const whyNot = (definition?: FilterDefinition) =>
    definition?.Shared ? t('workbench:whyNot.builtIn') : null;

  return {
    describe: new Command<FilterDefinition>({
      id: 'audience.definition.describe',
      label: () => t('workbench:details.command'),
      icon: Pencil,
      shortcut: 'f2',
      ...writing,
      whyNot,
      execute: (definition) =>
        dialogs.open<FilterDefinition>((close) => (
          <DetailsDialog title={t('workbench:details.title')} start={definition} onClose={close} />
        )),
    }),
    duplicate: new Command<FilterDefinition>({
      id: 'audience.definition.duplicate',
      label: () => t('workbench:duplicate.command'),
      icon: Copy,
      ...writing,
      async execute({ Id, Name, Description, Category, Type, Query, Parameters }) {
        const start = {
          Name: `${Name}_${t('workbench:duplicate.suffix')}`,
          Description,
          Category,
          Type,
          Query,
          Parameters,
        };
        const copy = await dialogs.open<FilterDefinition>((close) => (
          <DetailsDialog
            title={t('workbench:duplicate.title', { name: Name })}
            start={start}
            onClose={close}
          />
        ));
        if (!copy) return;
        drafts.set(copy.Id, { values: drafts.all().get(Id)?.values ?? {} });
        openDefinition(shell, copy.Id);
      },
    }),
    remove: new Command<FilterDefinition>({
      id: 'audience.definition.delete',
      label: () => t('workbench:delete.command'),
      icon: Trash2,
      ...writing,
      whyNot,
      async execute(definition) {
        if (
          !(await dialogs.open<boolean>((close) => <DeleteDialog definition={definition} onClose={close} />))
        )
          return;
        if (router.location().params.get(DEFINITION_PARAM) === definition.Id)
          openDefinition(shell, FIRST_QUERY_ID, { replace: true });
        drafts.set(definition.Id, undefined);
        notifySuccess(t('workbench:delete.done', { name: definition.Name }));
      },
    }),
  };
}
