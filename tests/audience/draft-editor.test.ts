import { beforeEach, expect, test, vi } from 'vitest';
import { fieldRule } from '#shared/audience/condition.ts';
import { newRow, readDraft } from '../../renderer/audience/rules/draft/draft.ts';
import { DraftEditor } from '../../renderer/audience/rules/draft/draft-editor.ts';

const visits = (value) => fieldRule('Visits', { op: 'ge', value });
const segment = (value) => ({ SegmentId: 'a', Condition: visits(value) });
const conditionIn = (editor) => readDraft(editor.root()).condition;

beforeEach(() => {
  const items = new Map();
  vi.stubGlobal('sessionStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  });
  return () => vi.unstubAllGlobals();
});

test('a draft comes back with its blanks still blank, and only for its own segment', () => {
  const editor = new DraftEditor(segment(1));
  const blank = newRow(visits(Number.NaN));
  editor.rearrange(editor.root(), [...editor.root().parts, blank], blank.id);

  expect(new DraftEditor(segment(1)).root()).toEqual(editor.root());
  expect(new DraftEditor(null).isChanged).toBe(false);
});

test('a draft that a filter replaced is one undo away', () => {
  new DraftEditor(null).replace(visits(1));
  new DraftEditor(null).replace(visits(2));
  const editor = new DraftEditor(null);
  editor.undo();
  expect(conditionIn(editor)).toEqual(visits(1));
});

test('a draft knows when someone else has saved the rule, and discarding it shows theirs', () => {
  new DraftEditor(segment(1)).replace(visits(2));
  expect(new DraftEditor(segment(1)).isOvertaken).toBe(false);

  const editor = new DraftEditor(segment(3));
  expect(editor.isOvertaken).toBe(true);
  editor.discard();
  expect(conditionIn(editor)).toEqual(visits(3));
  expect(new DraftEditor(segment(3)).isChanged).toBe(false);
});
