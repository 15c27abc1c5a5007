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
  const { t } = useTranslation('import');
  const { problems, problemCount, warnings, files } = report;
  const problemsByLine = [...Map.groupBy(problems, ({ line }) => line)];

  return (
    <Dialog title={t('done', { name })} onClose={onClose} width="38rem">
      <dl className={classes.counts}>
        {(['read', ...ROW_OUTCOMES] as const).map((outcome) => (
          <div key={outcome}>
            <dt>{t(`outcomes.${outcome}`)}</dt>
            <dd>{formatNumber(report[outcome])}</dd>
          </div>
        ))}
      </dl>
      {warnings.map(({ message: warning }) => (
        <Callout key={warning} tone="warning">
          {warning}
        </Callout>
      ))}
      <div className={classes.details}>
        {problemCount > 0 && (
          <Section title={t('problems', { count: problemCount })}>
            <DescriptionList
              rows={problemsByLine.map(([line, ofLine]) => [
                t('line', { line }),
                ofLine.map(({ message }) => message).join(' '),
              ])}
            />
            {problemCount > problems.length && (
              <Text inherit c="dimmed">
                {t('firstProblems', { count: problems.length })}
              </Text>
            )}
          </Section>
        )}
        <Section title={t('columns')}>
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
