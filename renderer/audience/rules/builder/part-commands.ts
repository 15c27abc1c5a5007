import { t } from 'i18next';
import { ArrowDown, ArrowUp, Ban, Brackets, Copy, ListPlus, Plus, X } from 'lucide-react';
import { Command, type CommandDefinition } from '#shell/commands/command.ts';
import { type Group, type Mode, newGroup, newRow, type Part } from '../draft/draft.ts';
import type { DraftEditor } from '../draft/draft-editor.ts';
import { copyOf, type Place } from '../draft/tree.ts';

/** A negated group is two levels of a condition, so this stays within what can be saved. */
const MAX_DEPTH = 12;

const OPPOSITES: Record<Mode, Mode> = { all: 'notAll', notAll: 'all', any: 'none', none: 'any' };

/** A part of a draft: the one whose button was pressed, or else the one with the focus. */
export interface PartModel extends Place {
  editor: DraftEditor;
}

/** A model that looks its part up when asked, and so can stay the same while the draft changes. */
export function partModel(editor: DraftEditor, id: string): PartModel {
  const place = (): Place => editor.placeOf(id) ?? { part: editor.root(), parent: null, index: 0, depth: 0 };
  return {
    editor,
    get part() {
      return place().part;
    },
    get parent() {
      return place().parent;
    },
    get index() {
      return place().index;
    },
    get depth() {
      return place().depth;
    },
  };
}

type Placed = PartModel & { parent: Group };

/** Last in a group, or right after a row. */
function add({ editor, part, parent, index }: PartModel, added: Part, focusId = added.id): void {
  if ('parts' in part) editor.rearrange(part, [...part.parts, added], focusId);
  else if (parent) editor.rearrange(parent, parent.parts.toSpliced(index + 1, 0, added), focusId);
}

function remove({ editor, parent, index }: Placed): void {
  const parts = parent.parts.toSpliced(index, 1);
  const outer = editor.placeOf(parent.id);
  // An empty group would mean everyone or nobody, which no one intends by removing its last rule.
  if (parts.length === 0 && outer?.parent) remove({ ...outer, parent: outer.parent, editor });
  else if (parts.length === 0) editor.rearrange({ ...parent, mode: 'all' }, parts, parent.id);
  else editor.rearrange(parent, parts, (parts[index] ?? parts[index - 1] ?? parent).id);
}

const whyNotDeeper = ({ depth }: PartModel): string | null =>
  depth < MAX_DEPTH ? null : t('rules:part.tooDeep');
const innerMode = (outer: Group | null): Mode => (outer?.mode === 'all' ? 'any' : 'all');

/** For a part that stands in a group. */
function placed(definition: CommandDefinition<Placed>): Command<PartModel> {
  return new Command<PartModel>({
    ...(definition as CommandDefinition<PartModel>),
    isAvailable: (model) => Boolean(model?.parent),
    whyNot: (model?: PartModel) => (model?.parent && definition.whyNot?.(model as Placed)) ?? null,
  });
}

function move(name: 'moveUp' | 'moveDown', step: number): Command<PartModel> {
  return placed({
    id: `audience.rule.${name}`,
    label: () => t(`rules:part.${name}`),
    icon: step < 0 ? ArrowUp : ArrowDown,
    shortcut: step < 0 ? 'mod+shift+arrowup' : 'mod+shift+arrowdown',
    whyNot: ({ parent, index }) => (parent.parts[index + step] ? null : t(`rules:part.${name}WhyNot`)),
    execute: ({ editor, part, parent, index }) =>
      editor.rearrange(parent, parent.parts.toSpliced(index, 1).toSpliced(index + step, 0, part), part.id),
  });
}

export function partCommands() {
  return {
    addRule: new Command<PartModel>({
      id: 'audience.rule.add',
      label: () => t('rules:part.addRule'),
      icon: Plus,
      shortcut: 'mod+enter',
      isAvailable: (model) => model !== undefined,
      execute: (model) => add(model, newRow()),
    }),
    addGroup: new Command<PartModel>({
      id: 'audience.rule.addGroup',
      label: () => t('rules:part.addGroup'),
      icon: ListPlus,
      shortcut: 'mod+shift+enter',
      isAvailable: (model) => model !== undefined,
      whyNot: (model?: PartModel) => (model ? whyNotDeeper(model) : null),
      execute(model) {
        const row = newRow();
        add(model, newGroup(innerMode('parts' in model.part ? model.part : model.parent), [row]), row.id);
      },
    }),
    duplicate: placed({
      id: 'audience.rule.duplicate',
      label: () => t('rules:part.duplicate'),
      icon: Copy,
      shortcut: 'mod+d',
      execute({ editor, part, parent, index }) {
        const copy = copyOf(part);
        editor.rearrange(parent, parent.parts.toSpliced(index + 1, 0, copy), copy.id);
      },
    }),
    invert: placed({
      id: 'audience.rule.invert',
      label: () => t('rules:part.invert'),
      icon: Ban,
      execute({ editor, part, parent, index }) {
        const opposite =
          'parts' in part ? { ...part, mode: OPPOSITES[part.mode] } : { ...part, isNegated: !part.isNegated };
        editor.rearrange(parent, parent.parts.with(index, opposite), part.id);
      },
    }),
    wrap: placed({
      id: 'audience.rule.wrap',
      label: () => t('rules:part.wrap'),
      icon: Brackets,
      whyNot: whyNotDeeper,
      execute({ editor, part, parent, index }) {
        const row = newRow();
        editor.rearrange(parent, parent.parts.with(index, newGroup(innerMode(parent), [part, row])), row.id);
      },
    }),
    moveUp: move('moveUp', -1),
    moveDown: move('moveDown', 1),
    remove: placed({
      id: 'audience.rule.remove',
      label: (model) => t(model && 'parts' in model.part ? 'rules:part.removeGroup' : 'rules:part.remove'),
      icon: X,
      shortcut: 'mod+shift+x',
      execute: remove,
    }),
  };
}
