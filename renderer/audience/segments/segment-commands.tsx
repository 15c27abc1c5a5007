import { t } from 'i18next';
import { Archive, ArchiveRestore, BookmarkPlus, Pencil, UsersRound } from 'lucide-react';
import { isFiltering } from '#shared/audience/filter.ts';
import { SEGMENT_CONTEXT, type Segment } from '#shared/audience/segment.ts';
import { contextUri } from '#shared/context.ts';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { type Selection, selectionCondition } from '../explorer/filter-commands.ts';
import { suggestName } from '../wording.ts';
import { NewSegmentDialog, RenameSegmentDialog } from './segment-dialogs.tsx';

export function segmentCommands({ context, dialogs, stores, user }: Shell) {
  const mayChange = (model: unknown): boolean => model !== undefined && user.can('audience.write');
  const setArchived = ({ SegmentId }: Segment, Archived: boolean): Promise<Segment> =>
    stores.get('sitedeck.segments').put({ SegmentId, Archived });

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
    whyNot: (selection) => (selection && isFiltering(selection.filter) ? null : t('segments:saveWhyNot')),
    async execute(selection) {
      const condition = selectionCondition(selection);
      const saved = await dialogs.open<Segment>((close) => (
        <NewSegmentDialog suggestedName={suggestName(selection)} condition={condition} onClose={close} />
      ));
      if (saved) await open.execute(saved);
    },
  });

  const rename = new Command<Segment>({
    id: 'audience.renameSegment',
    label: () => t('segments:rename'),
    icon: Pencil,
    shortcut: 'f2',
    dependsOn: [user],
    isAvailable: mayChange,
    execute: (segment) =>
      void dialogs.open((close) => <RenameSegmentDialog segment={segment} onClose={close} />),
  });

  const restore = new Command<Segment>({
    id: 'audience.restoreSegment',
    label: () => t('segments:restore'),
    icon: ArchiveRestore,
    dependsOn: [user],
    isAvailable: (segment) => mayChange(segment) && segment?.Archived === true,
    execute: (segment) => setArchived(segment, false),
  });

  const archive = new Command<Segment>({
    id: 'audience.archiveSegment',
    label: () => t('segments:archive'),
    icon: Archive,
    dependsOn: [user],
    isAvailable: (segment) => mayChange(segment) && !segment?.Archived,
    async execute(segment) {
      const archived = await setArchived(segment, true);
      notifySuccess(
        t('segments:wasArchived', { name: archived.Name }),
        <CommandButton command={restore} model={archived}>
          {t('common.undo')}
        </CommandButton>,
      );
    },
  });

  return { open, save, rename, archive, restore };
}
