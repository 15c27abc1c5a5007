import { Button, Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type FileRef, fileNameOf } from '#shared/files.ts';
import { fractionDone } from '#shared/jobs.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { whyNotReady } from './draft.ts';
import { ImportResult } from './import-result.tsx';
import { ImportSummary } from './import-summary.tsx';
import { MappingStep } from './mapping-step.tsx';
import { QuestionDialog } from './question-dialog.tsx';
import { ReadingOptions } from './reading-options.tsx';
import { useWizard, type Work } from './use-wizard.ts';

export function Wizard({ file, onClose }: { file: FileRef; onClose(): void }): ReactNode {
  const { t } = useTranslation('import');
  const wizard = useWizard(file);
  const { step, draft, work, failure } = wizard;
  const name = fileNameOf(file);
  const kind = draft?.kind ?? 'profiles';
  const failed = failure && <Callout tone="danger">{failure}</Callout>;

  // Reading again leaves the mapping in view, so that the control that asked for it keeps the focus.
  if (work && !(work === 'reading' && draft))
    return <WorkDialog name={name} work={work} onCancel={work === 'reading' ? onClose : wizard.stop} />;

  switch (step.name) {
    case 'question': {
      const { question } = step;
      const leave = draft ? wizard.back : onClose;
      return (
        <QuestionDialog
          question={question}
          onClose={(value) => (value ? void wizard.answer(question, value) : leave())}
        />
      );
    }
    case 'review':
      return (
        <Dialog
          key="review"
          title={t('review.title', { name })}
          width="42rem"
          onClose={onClose}
          extraButtons={<Button onClick={wizard.back}>{t('back')}</Button>}
          action={{ label: t('action'), run: wizard.commit }}
        >
          {failed}
          <Text size="sm">{t('review.intro')}</Text>
          <ImportSummary kind={kind} report={step.report} />
        </Dialog>
      );
    case 'done':
      return <ImportResult name={name} kind={kind} report={step.report} onClose={onClose} />;
    case 'mapping':
      return (
        <Dialog
          key="mapping"
          title={t('title', { name })}
          width={draft ? '58rem' : '42rem'}
          onClose={onClose}
          extraButtons={
            draft && (
              <Text size="xs" c="dimmed" role="status">
                {work ? t('work.reading') : whyNotReady(draft)}
              </Text>
            )
          }
          action={
            draft
              ? {
                  label: t('check'),
                  run: wizard.check,
                  disabled: work !== null || whyNotReady(draft) !== null,
                }
              : { label: t('retry'), run: () => wizard.read() }
          }
        >
          {failed}
          {draft && <MappingStep draft={draft} wizard={wizard} />}
          <ReadingOptions wizard={wizard} />
        </Dialog>
      );
  }
}

function WorkDialog({ name, work, onCancel }: { name: string; work: Work; onCancel(): void }): ReactNode {
  const { t } = useTranslation('import');
  const job = useQuery('sitedeck.jobs', {}).value?.items.findLast(({ progress }) =>
    progress?.subject?.startsWith(name),
  );
  const fraction = fractionDone(job?.progress ?? null);
  // The file is read through once before it is written, which takes the most time.
  const share =
    fraction === null ? 0 : job?.progress?.step === 'writing' ? 0.2 + 0.8 * fraction : 0.2 * fraction;
  const isUnknown = fraction === null || work === 'reading';
  return (
    <Dialog title={t('title', { name })} width="42rem" onClose={onCancel} closeLabel={t('cancel')}>
      <Text size="sm" role="status">
        {t(`work.${work}`)}
      </Text>
      <Progress
        value={isUnknown ? 100 : Math.round(share * 100)}
        animated={isUnknown}
        aria-label={t(`work.${work}`)}
      />
    </Dialog>
  );
}
