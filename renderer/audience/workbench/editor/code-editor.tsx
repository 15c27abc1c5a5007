import { setDiagnostics } from '@codemirror/lint';
import { Annotation, Compartment } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { QueryTemplate } from '#shared/audience/definition.ts';
import type { Fault } from '../fault.ts';
import { BASICS, configure } from './extensions.ts';
import type { Vocabulary } from './suggestion.ts';

interface Props {
  type: QueryTemplate['Type'];
  value: string;
  fault: Fault | null;
  vocabulary: Vocabulary;
  isReadOnly: boolean;
  describedBy: string;
  onChange(value: string): void;
}

const settings = new Compartment();
const fromOutside = Annotation.define<true>();

/** CodeMirror as a controlled input. This file and what it imports are loaded on demand. */
export function CodeEditor(props: Props): ReactNode {
  const { type, value, fault, isReadOnly, describedBy } = props;
  const { language } = useTranslation().i18n;
  const parent = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const latest = useEffectEvent(() => props);

  useLayoutEffect(() => {
    const report = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((each) => each.annotation(fromOutside)))
        latest().onChange(state.doc.toString());
    });
    const created = new EditorView({
      parent: parent.current ?? undefined,
      doc: latest().value,
      extensions: [BASICS, settings.of([]), report],
    });
    if (!latest().value && document.activeElement === document.body) created.focus();
    setView(created);
    return () => created.destroy();
  }, []);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the settings hold texts in the interface language.
  useLayoutEffect(() => {
    const vocabulary = (): Vocabulary => latest().vocabulary;
    view?.dispatch({
      effects: settings.reconfigure(configure({ type, isReadOnly, describedBy, vocabulary })),
    });
  }, [view, type, isReadOnly, describedBy, language]);

  useLayoutEffect(() => {
    if (!view || view.state.doc.eq(view.state.toText(value))) return;
    const changes = { from: 0, to: view.state.doc.length, insert: value };
    view.dispatch({ changes, annotations: fromOutside.of(true) });
  }, [view, value]);

  useEffect(() => {
    if (!view) return;
    // The editor counts a line break as one character, and a text from the API may have two.
    const at = (index: number): number =>
      Math.min(view.state.toText(latest().value.slice(0, index)).length, view.state.doc.length);
    const marks = (fault ? [fault] : []).map(({ position, length, message }) => ({
      from: at(position),
      to: at(position + length),
      severity: 'error' as const,
      message,
    }));
    view.dispatch(setDiagnostics(view.state, marks));
  }, [view, fault]);

  return <div ref={parent} />;
}
