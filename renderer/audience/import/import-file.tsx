import { t } from 'i18next';
import type { ImportOptions, ImportQuestion, ImportReport } from '#shared/audience/import.ts';
import { isCoded } from '#shared/errors.ts';
import { type FileRef, fileNameOf } from '#shared/files.ts';
import type { FileOpener } from '#shell/files/file-opening.ts';
import type { Shell } from '#shell/shell.ts';
import { PROFILES_PATH } from '../paths.ts';
import { ImportSummary } from './import-summary.tsx';
import { QuestionDialog } from './question-dialog.tsx';

export function audienceFileOpener(shell: Shell): FileOpener {
  return {
    label: () => t('import:files'),
    extensions: ['csv', 'tsv', 'txt'],
    permission: 'audience.write',
    async open(file) {
      const report = await importAsking(shell, file, {});
      if (!report) return;
      shell.router.navigate(PROFILES_PATH);
      await shell.dialogs.open((close) => (
        <ImportSummary name={fileNameOf(file)} report={report} onClose={close} />
      ));
    },
  };
}

/** Asks whenever the file can be read in two ways. Undefined if the user would rather not say. */
async function importAsking(
  shell: Shell,
  file: FileRef,
  answers: Partial<ImportOptions>,
): Promise<ImportReport | undefined> {
  try {
    return await shell.call('profiles.import', { ...answers, files: [file] });
  } catch (error) {
    if (!isCoded(error, 'ambiguous')) throw error;
    const question = error.details as ImportQuestion;
    const answer = await shell.dialogs.open<string>((close) => (
      <QuestionDialog question={question} onClose={close} />
    ));
    return answer ? importAsking(shell, file, { ...answers, [question.option]: answer }) : undefined;
  }
}
