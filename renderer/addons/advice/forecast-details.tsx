import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { describeDemands, type Forecast, type Verdict } from '#shared/addons/advice.ts';
import { Callout, StatusBadge } from '#shell/ui/status.tsx';
import { Section } from '#shell/ui/view-frame.tsx';
import { Sentences } from '../sentences.tsx';
import { SimpleTable } from '../simple-table.tsx';
import { say } from '../words.ts';

const TONES = { fits: 'success', update: 'accent', blocks: 'danger' } as const;

export function ForecastDetails({ id, version, inFeed, moves, doubts, addons }: Forecast): ReactNode {
  const { t } = useTranslation('addons');
  return (
    <>
      <Section title={t('upgrade.addons', { id, version })}>
        <Summary addons={addons} />
        {addons.length > 0 && (
          <SimpleTable
            label={t('title')}
            rows={addons}
            columns={[
              [t('upgrade.addon'), ({ title }) => title],
              [t('upgrade.today'), ({ version }) => version],
              [
                t('upgrade.then'),
                ({ verdict, to }) => (
                  <StatusBadge tone={TONES[verdict]}>{t(`upgrade.verdicts.${verdict}`, { to })}</StatusBadge>
                ),
              ],
            ]}
          />
        )}
      </Section>
      {addons
        .filter(({ verdict }) => verdict === 'blocks')
        .map(({ id, title, demands }) => (
          <Section key={id} title={t('upgrade.whyBlocked', { title })}>
            <Sentences tone="neutral" sentences={describeDemands(demands, say)} />
          </Section>
        ))}
      <Section title={t('upgrade.moves')} description={t('upgrade.movesHint')}>
        {!inFeed && <Callout tone="warning">{say('forecast.notInFeed', { id, version })}</Callout>}
        <SimpleTable
          label={t('upgrade.moves')}
          rows={moves}
          columns={[
            [t('site.name'), ({ id }) => id],
            [t('upgrade.today'), ({ from }) => from ?? t('upgrade.new')],
            [t('upgrade.then'), ({ to }) => to],
          ]}
        />
        {doubts.length > 0 && (
          <Stack gap="0.375rem">
            <Text>{t('upgrade.doubts')}</Text>
            <Sentences tone="warning" sentences={describeDemands(doubts, say)} />
          </Stack>
        )}
      </Section>
    </>
  );
}

function Summary({ addons }: { addons: Verdict[] }): ReactNode {
  const { t } = useTranslation('addons');
  const { blocks, update } = Object.groupBy(addons, ({ verdict }) => verdict);
  if (blocks) return <Callout tone="warning">{t('upgrade.blocked', { count: blocks.length })}</Callout>;
  if (update) return <Callout tone="accent">{t('upgrade.needsUpdates', { count: update.length })}</Callout>;
  return <Callout tone="success">{t(addons.length > 0 ? 'upgrade.allFit' : 'upgrade.noAddons')}</Callout>;
}
