import { t } from 'i18next';
import { Blend, BookmarkPlus, Copy, UsersRound } from 'lucide-react';
import { isFiltering } from '#shared/audience/filter.ts';
import { SEGMENT_CONTEXT, type Segment } from '#shared/audience/segment.ts';
import { MAX_COMPARED } from '#shared/audience/segment-study.ts';
import { contextUri } from '#shared/context.ts';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { type Selection, selectionCondition } from '../explorer/filter-commands.ts';
import { suggestName } from '../explorer/suggest-name.ts';
import { SEGMENTS_PATH } from '../paths.ts';
import { PARAMS } from './address.ts';
import { editCommands } from './edit-commands.tsx';
import { exportCommands } from './export-commands.tsx';
import { NewSegmentDialog } from './new-segment-dialog.tsx';

export function segmentCommands(shell: Shell) {
  const { context, dialogs, router, user } = shell;
  const mayChange = (model: unknown): boolean => model !== undefined && user.can('audience.write');
  const compareWith = (ids: string[]): void =>
    router.navigate(SEGMENTS_PATH, { params: { [PARAMS.compare]: ids } });

  const open = new Command<Segment>({
    id: 'audience.openSegment',
    label: () => t('segments:open'),
    icon: UsersRound,
    execute: ({ SegmentId }) => context.request({ uri: contextUri(SEGMENT_CONTEXT, SegmentId) }),
  });

  const save = new Command<Selection>({
    id: 'audience.saveSegment',
    label: () => t('segments:save'),
    icon: BookmarkPlus,
    shortcut: 'mod+s',
    dependsOn: [user],
    isAvailable: mayChange,
    whyNot: (selection) =>
      selection && (isFiltering(selection.filter) || (selection.within && 'kind' in selection.within))
        ? null
        : t('segments:saveWhyNot'),
    async execute(selection) {
      const saved = await dialogs.open<Segment>((close) => (
        <NewSegmentDialog
          suggestedName={suggestName(selection)}
          condition={selectionCondition(selection)}
          onClose={close}
        />
      ));
      if (saved) await open.execute(saved);
    },
  });

  const duplicate = new Command<Segment>({
    id: 'audience.duplicateSegment',
    label: () => t('segments:duplicate'),
    icon: Copy,
    dependsOn: [user],
    isAvailable: mayChange,
    async execute({ SegmentId }) {
      const copy = await shell.call('segments.duplicate', { SegmentId });
      notifySuccess(t('segments:wasDuplicated', { name: copy.Name }));
      await open.execute(copy);
    },
  });

  const compare = new Command<string[]>({
    id: 'audience.compareSegments',
    label: () => t('segments:compare.command'),
    icon: Blend,
    isAvailable: (ids) => ids !== undefined,
    whyNot: (ids = []) => (ids.length < 2 || ids.length > MAX_COMPARED ? t('segments:compare.whyNot') : null),
    execute: compareWith,
  });

  const compareOne = new Command<Segment>({
    id: 'audience.compareSegment',
    label: () => t('segments:compare.withOthers'),
    icon: Blend,
    isAvailable: (segment) => segment !== undefined,
    execute: ({ SegmentId }) => compareWith([SegmentId]),
  });

  const openPart = new Command<string>({
    id: 'audience.openOverlapPart',
    label: () => t('segments:compare.openPart'),
    execute: (part) => router.setParams({ [PARAMS.part]: part }),
  });

  return {
    open,
    save,
    duplicate,
    compare,
    compareOne,
    openPart,
    ...editCommands(shell),
    ...exportCommands(shell),
  };
}
