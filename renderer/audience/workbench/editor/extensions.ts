import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { t } from 'i18next';
import type { QueryTemplate } from '#shared/audience/definition.ts';
import { KQL_LIMITS } from '#shared/kql/limits.ts';
import { LANGUAGES } from './languages.ts';
import type { Suggest, Vocabulary } from './suggestion.ts';
import { theme } from './theme.ts';

/** Mod+Enter is the console's. Tab takes a suggestion and otherwise moves on, so the editor is no trap. */
const keys = keymap.of([
  { key: 'Tab', run: acceptCompletion },
  ...closeBracketsKeymap,
  ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
  ...historyKeymap,
]);

export const BASICS = [
  theme,
  keys,
  history(),
  lineNumbers(),
  bracketMatching(),
  closeBrackets(),
  EditorView.lineWrapping,
];

interface Settings {
  type: QueryTemplate['Type'];
  isReadOnly: boolean;
  describedBy: string;
  vocabulary(): Vocabulary;
}

/** What follows from the kind of query and the interface language. */
export function configure({ type, isReadOnly, describedBy, vocabulary }: Settings): Extension {
  const { language, suggest } = LANGUAGES[type];
  return [
    language,
    placeholder(t(`workbench:editor.placeholder.${type}`)),
    isReadOnly ? [] : autocompletion({ override: [sourceOf(suggest, vocabulary)], icons: false }),
    EditorState.readOnly.of(isReadOnly),
    EditorState.phrases.of({ Completions: t('workbench:editor.suggestions') }),
    EditorView.contentAttributes.of({
      'aria-label': t(`workbench:editor.label.${type}`),
      'aria-describedby': describedBy,
      tabindex: '0',
    }),
  ];
}

function sourceOf(suggest: Suggest, vocabulary: () => Vocabulary): CompletionSource {
  return async ({ state, pos, explicit }) => {
    if (pos > KQL_LIMITS.queryLength) return null;
    const before = state.sliceDoc(0, pos);
    const { typed = '', options = [] } = (await suggest(before, vocabulary())) ?? {};
    // After a whole word, or between words, Enter has to give a new line.
    const isWanted = typed ? !options.some(({ label }) => label === typed) : /\| $/.test(before);
    if (options.length === 0 || !(explicit || isWanted)) return null;
    const closing = /^["']/.exec(typed)?.[0] ?? (typed.startsWith('{{') ? '}}' : '');
    const isClosed = state.sliceDoc(pos, pos + closing.length) === closing;
    return { from: pos - typed.length, to: pos + (isClosed ? closing.length : 0), options };
  };
}
