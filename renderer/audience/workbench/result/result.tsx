import { Loader } from '@mantine/core';
import { Play, SearchX } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DefinitionPreview } from '#shared/audience/definition.ts';
import { describeShortcut } from '#shell/commands/shortcuts.ts';
import { formatNumber } from '#shell/i18n/format.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Callout, StatusBadge } from '#shell/ui/status.tsx';
import type { QueryModel } from '../query/query-commands.tsx';
import type { Answer } from '../query/runner.ts';
import { useWorkbench } from '../workbench.ts';
import { chartsOf } from './charts-of.ts';
import classes from './result.module.css';
import { ResultCharts } from './result-charts.tsx';
import { ResultGrid } from './result-grid.tsx';

export function Result({ model, failure }: { model: QueryModel; failure: string | undefined }): ReactNode {
  const { t } = useTranslation('workbench');
  const { run, cancel, exportRows } = useWorkbench().commands.query;
  const { request, isRunning, answer } = model;
  const isOutdated = answer && JSON.stringify(answer.request) !== JSON.stringify(request);
  const keys = describeShortcut(run.shortcut ?? '').join(' + ');

  return (
    <section className={classes.result} aria-label={t('result.title')}>
      <div className={classes.bar} data-empty={(!answer && !isRunning) || undefined}>
        <div role="status" className={classes.summary}>
          {isRunning && <Loader size="1em" aria-hidden />}
          {isRunning ? t('result.running') : answer && <Summary answer={answer} />}
          {!isRunning && isOutdated && <StatusBadge tone="warning">{t('result.outdated')}</StatusBadge>}
        </div>
        <CommandButton command={cancel} />
        {!isRunning && <CommandButton command={exportRows} look="quiet" />}
      </div>
      {failure && (
        <div className={classes.failure}>
          <Callout tone="danger">{failure}</Callout>
        </div>
      )}
      {answer && (
        <div className={classes.answer} aria-busy={isRunning}>
          <Rows key={answer.id} preview={answer.preview} />
        </div>
      )}
      {!answer && !failure && !isRunning && (
        <EmptyState
          icon={Play}
          title={t('result.notRun')}
          description={run.state(model).reason ?? t('result.notRunHint', { keys })}
        />
      )}
    </section>
  );
}

function Summary({ answer: { preview, seconds } }: { answer: Answer }): ReactNode {
  const { t } = useTranslation('workbench');
  const { items, total, people } = preview;
  return (
    <>
      {people !== null && <strong>{t('result.people', { count: people })}</strong>}{' '}
      <span>
        {items.length < total
          ? t('result.cut', { shown: items.length, count: total })
          : t('result.rows', { count: total })}
        {' · '}
        {formatNumber(seconds, {
          style: 'unit',
          unit: 'second',
          unitDisplay: 'narrow',
          maximumFractionDigits: 2,
        })}
        {people === null && ` · ${t('result.noDeviceId')}`}
      </span>
    </>
  );
}

/** Typing in the editor leaves the rows and the charts alone. */
const Rows = memo(({ preview }: { preview: DefinitionPreview }): ReactNode => {
  const { t } = useTranslation('workbench');
  if (preview.items.length === 0)
    return <EmptyState icon={SearchX} title={t('result.none')} description={t('result.noneHint')} />;
  return (
    <>
      <ResultGrid result={preview} />
      <ResultCharts charts={chartsOf(preview)} />
    </>
  );
});
