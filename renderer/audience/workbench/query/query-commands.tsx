import { t } from 'i18next';
import { Download, Play, Square, UsersRound } from 'lucide-react';
import type { FilterDefinition } from '#shared/audience/definition.ts';
import { SEGMENT_CONTEXT, type Segment } from '#shared/audience/segment.ts';
import { contextUri } from '#shared/context.ts';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { NewSegmentDialog } from '../../segments/new-segment-dialog.tsx';
import { openDefinition } from '../address.ts';
import { saveQuery } from '../definitions/save-query.tsx';
import { exportResult } from '../result/export-result.tsx';
import type { Drafts } from './drafts.ts';
import type { OpenQuery } from './open-query.ts';
import type { Answer, Runner, RunRequest } from './runner.ts';

export interface QueryModel {
  query: OpenQuery;
  request: RunRequest;
  runner: Runner;
  isRunning: boolean;
  answer: Answer | undefined;
}

function whyNotValid({ isBlank, fault }: OpenQuery): string | null {
  if (isBlank) return t('workbench:whyNot.blank');
  return fault ? t('workbench:whyNot.faulty') : null;
}

function whyNotReady(query: OpenQuery): string | null {
  return (
    whyNotValid(query) ?? (query.lacking ? t('workbench:whyNot.lacking', { name: query.lacking }) : null)
  );
}

export function queryCommands(shell: Shell, drafts: Drafts) {
  const { context, dialogs, user } = shell;
  const isOpen = (model: QueryModel | undefined): boolean => model !== undefined;
  const mayWrite = (model: QueryModel | undefined): boolean => isOpen(model) && user.can('audience.write');

  async function save(query: OpenQuery, lead?: string): Promise<FilterDefinition | undefined> {
    const saved = await saveQuery(shell, query, lead);
    if (!saved) return;
    // What was typed while the save was on its way is still unsaved.
    const draft = drafts.all().get(query.id);
    const isTypedOn = draft?.edited && draft.edited.Query !== saved.Query;
    drafts.set(saved.Id, isTypedOn ? { ...draft, base: query.template } : { values: query.values });
    if (saved.Id === query.id) return saved;
    openDefinition(shell, saved.Id, { replace: true });
    drafts.set(query.id, undefined);
    return saved;
  }

  return {
    run: new Command<QueryModel>({
      id: 'audience.query.run',
      label: () => t('workbench:run'),
      icon: Play,
      shortcut: 'mod+enter',
      isAvailable: isOpen,
      whyNot: (model?: QueryModel) => (model ? whyNotReady(model.query) : null),
      execute: ({ runner, request }) => void runner.run(request),
    }),
    cancel: new Command<QueryModel>({
      id: 'audience.query.cancel',
      label: () => t('workbench:cancel'),
      icon: Square,
      shortcut: 'mod+.',
      isAvailable: (model) => model?.isRunning === true,
      execute: ({ runner }) => runner.cancel(),
    }),
    save: new Command<QueryModel>({
      id: 'audience.query.save',
      label: (model) => t(model?.query.saved ? 'workbench:save.existing' : 'workbench:save.new'),
      shortcut: 'mod+s',
      dependsOn: [user],
      isAvailable: (model) => mayWrite(model) && !model?.query.saved?.Shared,
      whyNot: (model?: QueryModel) =>
        model
          ? (whyNotValid(model.query) ?? (model.query.isChanged ? null : t('workbench:whyNot.unchanged')))
          : null,
      execute: ({ query }) => save(query),
    }),
    discard: new Command<QueryModel>({
      id: 'audience.query.discard',
      label: () => t('workbench:discard'),
      isAvailable: (model) => model?.query.isChanged === true,
      execute({ query: { id, saved, values } }) {
        const draft = drafts.all().get(id);
        const undo = new Command({
          id: 'audience.query.undoDiscard',
          label: () => t('common.undo'),
          dependsOn: [drafts],
          whyNot: () => (drafts.all().get(id)?.edited ? t('workbench:whyNot.editedSince') : null),
          execute() {
            drafts.set(id, draft);
            openDefinition(shell, id);
          },
        });
        drafts.set(id, saved && { values });
        notifySuccess(t('workbench:discarded'), <CommandButton command={undo} />);
      },
    }),
    saveAsSegment: new Command<QueryModel>({
      id: 'audience.query.saveAsSegment',
      label: () => t('workbench:saveAsSegment'),
      icon: UsersRound,
      dependsOn: [user],
      isAvailable: mayWrite,
      whyNot: (model?: QueryModel) =>
        model
          ? (whyNotReady(model.query) ??
            (model.query.abilities?.selectsPeople ? null : t('workbench:result.noPeople')))
          : null,
      async execute({ query, request: { parameters, scope } }) {
        const definition = query.isChanged ? await save(query, t('workbench:save.forSegment')) : query.saved;
        if (!definition) return;
        const segment = await dialogs.open<Segment>((close) => (
          <NewSegmentDialog
            suggestedName={[definition.Name, ...Object.values(parameters)].join(' ').slice(0, 80)}
            condition={{ kind: 'definition', name: definition.Name, parameters, scope }}
            onClose={close}
          />
        ));
        if (segment) context.request({ uri: contextUri(SEGMENT_CONTEXT, segment.SegmentId) });
      },
    }),
    exportRows: new Command<QueryModel>({
      id: 'audience.query.export',
      label: () => t('workbench:export.command'),
      icon: Download,
      isAvailable: (model) => Boolean(model?.answer?.preview.total),
      execute: ({ query, answer }) =>
        answer && exportResult(shell, query.saved?.Name ?? t('workbench:result.title'), answer),
    }),
  };
}
