import { Button, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Missing, WayOut } from '#shared/addons/plan.ts';
import { describeDeadEnd, describeWayOut } from '#shared/addons/wording.ts';
import { say } from '../words.ts';
import classes from './advice.module.css';

interface Props {
  ways: WayOut[];
  missing: Missing[];
  onChoose(way: WayOut): void;
}

export function WaysOut({ ways, missing, onChoose }: Props): ReactNode {
  const { t } = useTranslation('addons');
  if (ways.length === 0) return <Text>{describeDeadEnd(missing, say)}</Text>;

  function labelOf(way: WayOut): string {
    if (way.kind !== 'versions') return t(`ways.${way.kind}`);
    const [only, second] = way.choices;
    return only && !second ? t('ways.version', { version: only.version }) : t('ways.versions');
  }

  return (
    <div>
      <Title order={3}>{t('ways.title', { count: ways.length })}</Title>
      <ul className={classes.ways}>
        {ways.map((way, index) => (
          <li key={describeWayOut(way, say)}>
            <span>{describeWayOut(way, say)}</span>
            <Button
              variant={index === 0 ? 'filled' : undefined}
              data-autofocus={index === 0 || undefined}
              onClick={() => onChoose(way)}
            >
              {labelOf(way)}
            </Button>
          </li>
        ))}
      </ul>
    </div>
  );
}
