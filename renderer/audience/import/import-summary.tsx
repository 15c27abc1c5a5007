import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ImportKind } from '#shared/audience/history.ts';
import { type ImportReport, ROW_OUTCOMES } from '#shared/audience/import.ts';
import { formatNumber } from '#shell/i18n/format.ts';
import { Callout } from '#shell/ui/status.tsx';
import { DescriptionList, Section } from '#shell/ui/view-frame.tsx';
import classes from './import-summary.module.css';

const SHOWN_PROBLEMS = 100;
const FIGURES = {
  profiles: ['read', ...ROW_OUTCOMES],
  events: ['read', 'created', 'skipped', 'newProfiles'],
} as const;

/** What an import did, or would do. */
export function ImportSummary({ kind, report }: { kind: ImportKind; report: ImportReport }): ReactNode {
  const { t } = useTranslation('import');
  const { problemCount, warnings, files, alreadyThere } = report;
  const problems = report.problems.slice(0, SHOWN_PROBLEMS);
  const byPlace = Map.groupBy(problems, ({ file, line }) =>
    files.length > 1 ? t('lineIn', { line, file: file.split('/').at(-1) }) : t('line', { line }),
  );

  return (
    <>
      <dl className={classes.counts}>
        {FIGURES[kind].map((figure) => (
          <div key={figure}>
            <dt>{t(`outcomes.${kind === 'events' && figure === 'created' ? 'newEvents' : figure}`)}</dt>
            <dd>{formatNumber(report[figure])}</dd>
          </div>
        ))}
      </dl>
      {alreadyThere > 0 && <Callout>{t('alreadyThere', { count: alreadyThere })}</Callout>}
      {report.merged > 0 && <Callout>{t('mergedMeans')}</Callout>}
      {warnings.map(({ message }) => (
        <Callout key={message} tone="warning">
          {message}
        </Callout>
      ))}
      {problemCount > 0 && (
        <div className={classes.details}>
          <Section title={t('problems', { count: problemCount })}>
            <DescriptionList
              rows={[...byPlace].map(([place, found]) => [
                place,
                found.map(({ message }) => message).join(' '),
              ])}
            />
            {problemCount > problems.length && (
              <Text inherit c="dimmed">
                {t('firstProblems', { count: problems.length })}
              </Text>
            )}
          </Section>
        </div>
      )}
    </>
  );
}
