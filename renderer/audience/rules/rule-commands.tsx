import { t } from 'i18next';
import { ArrowLeft, ListTree, Plus, Redo2, Undo2 } from 'lucide-react';
import { isFiltering } from '#shared/audience/filter.ts';
import type { Profile } from '#shared/audience/profile.ts';
import { SEGMENT_CONTEXT, type Segment } from '#shared/audience/segment.ts';
import { contextUri } from '#shared/context.ts';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { type Selection, selectionCondition } from '../explorer/filter-commands.ts';
import { BUILDER_PATH, PERSON_PARAM, SEGMENT_PARAM } from '../paths.ts';
import { NewSegmentDialog } from '../segments/new-segment-dialog.tsx';
import { partCommands } from './builder/part-commands.ts';
import type { Reading } from './draft/draft.ts';
import { DraftEditor } from './draft/draft-editor.ts';
import { describeCondition } from './sentence.ts';

const SUGGESTED_NAME_LENGTH = 80;

/** Keys in the command registry, each named for its model. */
export const RuleKeys = { draft: 'sitedeck.audience.draft', part: 'sitedeck.audience.rule' };

interface DraftModel {
  editor: DraftEditor;
  reading: Reading;
  segments: Segment[];
}

export function ruleCommands(shell: Shell) {
  const { router, user } = shell;
  const mayWrite = (): boolean => user.can('audience.write');
  return {
    create: new Command({
      id: 'audience.newSegment',
      label: () => t('rules:builder.new'),
      icon: Plus,
      dependsOn: [user],
      isAvailable: mayWrite,
      execute: () => router.navigate(BUILDER_PATH),
    }),
    edit: new Command<Segment>({
      id: 'audience.editRules',
      label: () => t('rules:builder.edit'),
      icon: ListTree,
      shortcut: 'e',
      dependsOn: [user],
      isAvailable: (segment) => segment !== undefined && mayWrite(),
      execute: ({ SegmentId }) => router.navigate(BUILDER_PATH, { params: { [SEGMENT_PARAM]: SegmentId } }),
    }),
    refine: new Command<Selection>({
      id: 'audience.refineWithRules',
      label: () => t('rules:builder.refine'),
      icon: ListTree,
      isAvailable: (selection) => selection !== undefined,
      execute(selection) {
        if (selection.within || isFiltering(selection.filter))
          new DraftEditor(null).replace(selectionCondition(selection));
        router.navigate(BUILDER_PATH);
      },
    }),
    /** Shows why someone is in the draft or not. Null goes back to the list of people. */
    check: new Command<Profile | null>({
      id: 'audience.checkPerson',
      label: (person) => t(person ? 'rules:why.check' : 'rules:why.back'),
      icon: ArrowLeft,
      execute(person) {
        router.setParams({ [PERSON_PARAM]: person?.ProfileId ?? null }, { replace: true });
        if (!person) document.querySelector<HTMLElement>('main [data-search-field]')?.focus();
      },
    }),
    draft: draftCommands(shell),
    part: partCommands(),
  };
}

function draftCommands({ context, dialogs, stores, user }: Shell) {
  const isAvailable = (model: DraftModel | undefined): boolean => model !== undefined;

  function saveDraft({
    editor: { segment },
    reading: { condition },
    segments,
  }: DraftModel): Promise<Segment | undefined> {
    if (segment) {
      const { SegmentId, Version } = segment;
      return stores.get('sitedeck.segments').put({ SegmentId, Version, Condition: condition });
    }
    const sentence = describeCondition(condition, segments).replace(/[“”]/g, '');
    const name = sentence.length <= SUGGESTED_NAME_LENGTH ? sentence : '';
    return dialogs.open<Segment>((close) => (
      <NewSegmentDialog suggestedName={name} condition={condition} onClose={close} />
    ));
  }

  return {
    undo: new Command<DraftModel>({
      id: 'audience.draft.undo',
      label: () => t('common.undo'),
      icon: Undo2,
      shortcut: 'mod+z',
      isAvailable,
      whyNot: (model?: DraftModel) => (model?.editor.canUndo ? null : t('rules:builder.nothingToUndo')),
      execute: ({ editor }) => editor.undo(),
    }),
    redo: new Command<DraftModel>({
      id: 'audience.draft.redo',
      label: () => t('rules:builder.redo'),
      icon: Redo2,
      shortcut: 'mod+shift+z',
      isAvailable,
      whyNot: (model?: DraftModel) => (model?.editor.canRedo ? null : t('rules:builder.nothingToRedo')),
      execute: ({ editor }) => editor.redo(),
    }),
    discard: new Command<DraftModel>({
      id: 'audience.draft.discard',
      label: () => t('rules:builder.discard'),
      isAvailable: (model) => model?.editor.isChanged === true,
      execute: ({ editor }) => editor.discard(),
    }),
    save: new Command<DraftModel>({
      id: 'audience.draft.save',
      label: (model) => t(model?.editor.segment ? 'rules:builder.save' : 'rules:builder.saveNew'),
      shortcut: 'mod+s',
      dependsOn: [user],
      isAvailable: (model) => isAvailable(model) && user.can('audience.write'),
      whyNot(model?: DraftModel) {
        if (model?.editor.root().written?.fault) return t('workbench:text.mendFirst');
        const count = model?.reading.problems.size;
        if (count) return t('rules:builder.finishFirst', { count });
        return model?.editor.isChanged ? null : t('rules:builder.unchanged');
      },
      async execute(model) {
        const saved = await saveDraft(model);
        if (!saved) return;
        model.editor.forget();
        context.request({ uri: contextUri(SEGMENT_CONTEXT, saved.SegmentId) });
      },
    }),
  };
}
