import { t } from 'i18next';
import { Archive, ArchiveRestore, History, Pencil, Star, Target, TextCursorInput } from 'lucide-react';
import type { Condition } from '#shared/audience/condition.ts';
import type { Segment, SegmentEdit } from '#shared/audience/segment.ts';
import { Command, type CommandDefinition } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { notifySuccess } from '#shell/ui/notices.tsx';
import { InlineEditing } from './editing.ts';

export function editCommands(shell: Shell) {
  const { stores, user } = shell;
  const editing = new InlineEditing();
  const put = ({ SegmentId }: Segment, edit: SegmentEdit & { Version?: number }): Promise<Segment> =>
    stores.get('sitedeck.segments').put({ SegmentId, ...edit });
  const isFavourite = (segment: Segment | undefined): boolean =>
    segment?.FavoredBy.includes(user.current().name) ?? false;

  function change<Model = Segment>(definition: CommandDefinition<Model>): Command<Model> {
    return new Command({
      ...definition,
      dependsOn: [user],
      isAvailable: (model) =>
        model !== undefined && user.can('audience.write') && (definition.isAvailable?.(model) ?? true),
    });
  }

  const restore = change({
    id: 'audience.restoreSegment',
    label: () => t('segments:restore'),
    icon: ArchiveRestore,
    isAvailable: (segment) => segment?.Archived === true,
    execute: (segment) => put(segment, { Archived: false }),
  });

  return {
    editing,
    restore,
    rename: change({
      id: 'audience.renameSegment',
      label: () => t('segments:rename'),
      icon: TextCursorInput,
      shortcut: 'f2',
      execute: ({ SegmentId }) => editing.start(SegmentId, 'Name'),
    }),
    describe: change({
      id: 'audience.describeSegment',
      label: (segment) => t(segment?.Description ? 'segments:editDescription' : 'segments:addDescription'),
      icon: Pencil,
      execute: ({ SegmentId }) => editing.start(SegmentId, 'Description'),
    }),
    favour: change<Segment>({
      id: 'audience.favourSegment',
      label: () => t('segments:favourite'),
      icon: Star,
      isActive: isFavourite,
      execute: (segment) =>
        shell.call('segments.favour', { SegmentId: segment.SegmentId, isFavourite: !isFavourite(segment) }),
    }),
    personalize: change({
      id: 'audience.offerSegment',
      label: () => t('segments:visitorGroups'),
      icon: Target,
      isActive: (segment) => segment?.AvailableForPersonalization === true,
      execute: (segment) =>
        put(segment, { AvailableForPersonalization: !segment.AvailableForPersonalization }),
    }),
    archive: change({
      id: 'audience.archiveSegment',
      label: () => t('segments:archive'),
      icon: Archive,
      isAvailable: (segment) => !segment?.Archived,
      async execute(segment) {
        const archived = await put(segment, { Archived: true });
        notifySuccess(
          t('segments:wasArchived', { name: archived.Name }),
          <CommandButton command={restore} model={archived}>
            {t('common.undo')}
          </CommandButton>,
        );
      },
    }),
    restoreRule: change<{ segment: Segment; rule: Condition }>({
      id: 'audience.restoreRule',
      label: () => t('segments:history.restore'),
      icon: History,
      async execute({ segment, rule }) {
        await put(segment, { Condition: rule, Version: segment.Version });
        notifySuccess(t('segments:history.restored'));
      },
    }),
  };
}
