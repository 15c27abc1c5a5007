import { Code, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type ImportReport, ROW_OUTCOMES } from '#shared/audience/import.ts';
import { formatNumber } from '#shell/i18n/format.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { DescriptionList, Section } from '#shell/ui/view-frame.tsx';
import classes from './import-summary.module.css';

interface Props {
  name: string;
  report: ImportReport;
  onClose(): void;
}

export function ImportSummary({ name, report, onClose }: Props): ReactNode {
  const { t } = useTranslation('audience');
  const { problems, problemCount, warnings, files } = report;
  const problemsByLine = [...Map.groupBy(problems, ({ line }) => line)];

  return (
    <Dialog title={t('import.done', { name })} onClose={onClose} width="38rem">
      <dl className={classes.counts}>
        {(['read', ...ROW_OUTCOMES] as const).map((outcome) => (
          <div key={outcome}>
            <dt>{t(`import.outcomes.${outcome}`)}</dt>
            <dd>{formatNumber(report[outcome])}</dd>
          </div>
        ))}
      </dl>
      {warnings.map((warning) => (
        <Callout key={warning} tone="warning">
          {warning}
        </Callout>
      ))}
      <div className={classes.details}>
        {problemCount > 0 && (
          <Section title={t('import.problems', { count: problemCount })}>
            <DescriptionList
              rows={problemsByLine.map(([line, ofLine]) => [
                t('import.line', { line }),
                ofLine.map(({ message }) => message).join(' '),
              ])}
            />
            {problemCount > problems.length && (
              <Text inherit c="dimmed">
                {t('import.firstProblems', { count: problems.length })}
              </Text>
            )}
          </Section>
        )}
        <Section title={t('import.columns')}>
          <DescriptionList
            rows={files
              .flatMap(({ columns }) => columns)
              .map(({ header, field }) => [header, <Code key={header}>{field}</Code>])}
          />
        </Section>
      </div>
    </Dialog>
  );
}
