import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--sd-accent)', fontWeight: '600' },
  { tag: tags.typeName, color: 'var(--sd-accent)' },
  { tag: tags.string, color: 'var(--sd-success)' },
  { tag: tags.number, color: 'var(--sd-warning)' },
  { tag: tags.meta, backgroundColor: 'var(--sd-accent-soft)', borderRadius: '3px' },
  { tag: tags.comment, color: 'var(--sd-text-muted)', fontStyle: 'italic' },
]);

const chrome = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--sd-text-size-small)' },
  '&.cm-focused, .cm-content': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--sd-font-mono)', lineHeight: '1.6' },
  '.cm-content': { padding: '0.5rem 0', caretColor: 'var(--sd-text)' },
  '.cm-gutters': { border: 'none', backgroundColor: 'transparent', color: 'var(--sd-text-muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.25rem', paddingRight: '0.625rem' },
  '.cm-placeholder': { color: 'var(--sd-text-muted)', fontStyle: 'italic' },
  '&.cm-focused .cm-matchingBracket': { backgroundColor: 'var(--sd-hover)' },
  '.cm-lintRange-error': {
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--sd-danger)',
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '0.25em',
  },
  '.cm-lintPoint:after': { borderBottomColor: 'var(--sd-danger)' },
  '.cm-diagnostic-error': { maxWidth: '32rem', borderLeftColor: 'var(--sd-danger)' },
  '.cm-tooltip': {
    overflow: 'hidden',
    border: '1px solid var(--sd-border)',
    borderRadius: 'var(--sd-radius)',
    backgroundColor: 'var(--sd-surface-raised)',
    boxShadow: 'var(--mantine-shadow-md)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { maxHeight: '16rem', fontFamily: 'var(--sd-font-mono)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '0.25rem 0.625rem', lineHeight: '1.3' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    backgroundColor: 'var(--sd-accent-soft)',
    color: 'var(--sd-text)',
  },
  '.cm-completionMatchedText': { fontWeight: '700', textDecoration: 'none' },
  '.cm-completionDetail': { color: 'var(--sd-text-muted)', fontStyle: 'normal' },
});

/** Every colour is a token, so one theme serves light and dark. */
export const theme = [chrome, syntaxHighlighting(colours)];
