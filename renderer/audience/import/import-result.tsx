import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import type { ImportKind } from '#shared/audience/history.ts';
import type { ImportReport } from '#shared/audience/import.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Dialog } from '#shell/ui/dialog.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { historyCommands } from '../history/history-commands.tsx';
import { PROFILES_PATH } from '../paths.ts';
import { ImportSummary } from './import-summary.tsx';

interface Props {
  name: string;
  kind: ImportKind;
  report: ImportReport;
  onClose(): void;
}

export function ImportResult({ name, kind, report, onClose }: Props): ReactNode {
  const { t } = useTranslation(['import', 'shell']);
  const shell = useShell();
  const { undo, saveProblems } = useMemo(() => historyCommands(shell), [shell]);
  const past = useQuery('sitedeck.imports', {}).value?.items.find(
    ({ importId }) => importId === report.importId,
  );
  const isUndone = Boolean(past?.undoneAt);

  function showProfiles(): void {
    shell.router.navigate(PROFILES_PATH);
    onClose();
  }

  return (
    <Dialog
      title={t('done', { name })}
      width="42rem"
      onClose={onClose}
      closeLabel={t('shell:common.close')}
      action={isUndone ? undefined : { label: t('showProfiles'), run: showProfiles }}
      extraButtons={
        past &&
        !isUndone && (
          <>
            <CommandButton command={undo} model={past} />
            <CommandButton command={saveProblems} model={past} />
          </>
        )
      }
    >
      {isUndone ? (
        <Callout tone="success">{t('undone')}</Callout>
      ) : (
        <ImportSummary kind={kind} report={report} />
      )}
    </Dialog>
  );
}
