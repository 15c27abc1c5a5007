import { Stack, Title } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ConfigDifference } from '#shared/addons/config-difference.ts';
import classes from './config-differences.module.css';

/** A longer difference starts closed, so that the plan can still be taken in at a glance. */
const MAX_OPEN_LINES = 40;
const TAGS: Record<string, 'ins' | 'del'> = { '+': 'ins', '-': 'del' };

export function ConfigDifferences({ configs }: { configs: ConfigDifference[] }): ReactNode {
  const { t } = useTranslation('addons');
  return (
    <Stack gap="0.375rem">
      <Title order={3}>{t('config.title')}</Title>
      {configs.map((config) => (
        <Difference key={config.path} config={config} />
      ))}
    </Stack>
  );
}

function Difference({ config: { path, action, hunks } }: { config: ConfigDifference }): ReactNode {
  const { t } = useTranslation('addons');
  const lines = hunks.flatMap((hunk) => hunk.lines);
  const [isOpen, setIsOpen] = useState(lines.length <= MAX_OPEN_LINES);
  const [added, removed] = ['+', '-'].map((sign) => lines.filter((line) => line.startsWith(sign)).length);
  return (
    <details className={classes.file} open={isOpen} onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>
        {path} <span className={classes.tally}>{t(`config.${action}`, { added, removed })}</span>
      </summary>
      {isOpen && hunks.map((hunk) => <Hunk key={hunk.oldStart} hunk={hunk} />)}
    </details>
  );
}

function Hunk({ hunk }: { hunk: ConfigDifference['hunks'][number] }): ReactNode {
  let [oldLine, newLine] = [hunk.oldStart - 1, hunk.newStart - 1];
  const rows = hunk.lines.map((line) => {
    const sign = line.charAt(0);
    if (sign !== '+') oldLine++;
    if (sign !== '-') newLine++;
    const Row = TAGS[sign] ?? 'div';
    return (
      <Row key={`${oldLine} ${newLine}`} className={classes.line}>
        <span className={classes.number}>{sign === '-' ? oldLine : newLine}</span>
        <span>{sign}</span>
        <span>{line.slice(1)}</span>
      </Row>
    );
  });
  return <div className={classes.hunk}>{rows}</div>;
}
