import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { ImportKind } from '#shared/audience/history.ts';
import type { ImportOptions, ImportQuestion, ImportReport } from '#shared/audience/import.ts';
import { isCoded, messageOf } from '#shared/errors.ts';
import type { FileRef } from '#shared/files.ts';
import { useShell } from '#shell/shell-context.ts';
import { type Draft, draftOf, optionsOf } from './draft.ts';

/** What the user has said about how the file is to be read. */
export type Reading = Pick<ImportOptions, 'encoding' | 'separator' | 'dateOrder' | 'decimal'> & {
  kind?: ImportKind;
  remembered?: boolean;
};

export type Step =
  | { name: 'mapping' }
  | { name: 'question'; question: ImportQuestion }
  | { name: 'review' | 'done'; report: ImportReport };

export type Work = 'reading' | 'checking' | 'importing';

export type WizardState = ReturnType<typeof useWizard>;

/** The way from a file to an import. After a failure or a cancel, the wizard is as it was before the attempt. */
export function useWizard(file: FileRef) {
  const shell = useShell();
  const [step, setStep] = useState<Step>({ name: 'mapping' });
  const [reading, setReading] = useState<Reading>({});
  const [draft, setDraft] = useState<Draft>();
  const [work, setWork] = useState<Work | null>('reading');
  const [failure, setFailure] = useState<string | null>(null);
  const running = useRef<AbortController>(null);

  async function attempt<Result>(
    name: Work,
    ask: (signal: AbortSignal) => Promise<Result>,
    take: (result: Result) => void,
  ): Promise<void> {
    running.current?.abort();
    const controller = new AbortController();
    const isLatest = (): boolean => running.current === controller;
    running.current = controller;
    setWork(name);
    setFailure(null);
    try {
      const result = await ask(controller.signal);
      if (isLatest()) take(result);
    } catch (error) {
      if (!isLatest()) return;
      if (isCoded(error, 'ambiguous'))
        setStep({ name: 'question', question: error.details as ImportQuestion });
      else setFailure(messageOf(error));
    } finally {
      if (isLatest()) setWork(null);
    }
  }

  function read(changes: Reading = {}): Promise<void> {
    const next = { ...reading, ...changes };
    setReading(next);
    setStep({ name: 'mapping' });
    return attempt(
      'reading',
      (signal) => shell.call('imports.preview', { ...next, file }, { signal }),
      (preview) => setDraft((earlier) => draftOf(preview, earlier)),
    );
  }

  async function run(dryRun: boolean, how = reading): Promise<void> {
    if (!draft) return;
    const input = { ...how, ...optionsOf(draft), remembered: false, files: [file] };
    await attempt(
      dryRun ? 'checking' : 'importing',
      (signal) => shell.call(`${draft.kind}.import`, input, { dryRun, signal }),
      (report) => setStep({ name: dryRun ? 'review' : 'done', report }),
    );
  }

  function answer({ option }: ImportQuestion, value: string): Promise<void> {
    if (option === 'encoding') return read({ encoding: value });
    const next = { ...reading, [option]: value };
    setReading(next);
    setStep({ name: 'mapping' });
    return run(true, next);
  }

  const start = useEffectEvent(read);
  useEffect(() => {
    void start();
    return () => running.current?.abort();
  }, []);

  return {
    step,
    reading,
    draft,
    work,
    failure,
    setDraft,
    read,
    answer,
    /** For the options that change no column. */
    adjust: (changes: Reading) => setReading({ ...reading, ...changes }),
    check: () => run(true),
    commit: () => run(false),
    stop: () => running.current?.abort(),
    back() {
      setFailure(null);
      setStep({ name: 'mapping' });
    },
  };
}
