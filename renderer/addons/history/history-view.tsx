import { Group, Paper, Stack, Text } from '@mantine/core';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import type { PastChange, PastStep, Problem } from '#shared/addons/history.ts';
import { describeProblem } from '#shared/addons/wording.ts';
import { formatDateTime } from '#shell/i18n/format.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Callout, StatusBadge } from '#shell/ui/status.tsx';
import { Section, ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import classes from '../addons.module.css';
import { useReloadOnReturn } from '../refresh.ts';
import { Sentences } from '../sentences.tsx';
import { say } from '../words.ts';
import type { HistoryCommands } from './commands.ts';

const MAX_PROBLEMS_SHOWN = 20;
const MAX_STEPS_SHOWN = 3;
const TONES = {
  install: 'success',
  update: 'accent',
  remove: 'danger',
  repair: 'warning',
  rollback: 'neutral',
} as const;

export function HistoryView({ commands }: { commands: HistoryCommands }): ReactNode {
  const { t } = useTranslation('addons');
  const history = useQuery('sitedeck.addons.history', {});
  const problems = useQuery('sitedeck.addons.problems', {});
  const canRepair = problems.value?.items.some(({ repairable }) => repairable);
  const { stores } = useShell();
  // An answer cached on another screen may be older than the files.
  useEffect(() => stores.apply({ store: 'sitedeck.addons.problems', op: 'reload' }), [stores]);
  useReloadOnReturn();
  return (
    <>
      <ViewHeader title={t('history.title')} description={t('history.hint')}>
        <CommandButton command={commands.verify}>{t('verify.short')}</CommandButton>
        {canRepair && (
          <CommandButton command={commands.repairAll} look="primary">
            {t('repair.short')}
          </CommandButton>
        )}
      </ViewHeader>
      <ViewBody>
        <Section title={t('verify.title')}>
          <Loaded from={problems}>{({ items }) => <Problems problems={items} />}</Loaded>
        </Section>
        <Section title={t('history.changes')}>
          <Loaded from={history}>
            {({ items }) =>
              items.length === 0 ? (
                <Text c="dimmed">{t('history.empty')}</Text>
              ) : (
                <Stack component="ol" gap="xs" m={0} p={0}>
                  {items.map((change) => (
                    <ChangeCard key={change.id} change={change} commands={commands} />
                  ))}
                </Stack>
              )
            }
          </Loaded>
        </Section>
      </ViewBody>
    </>
  );
}

function Problems({ problems }: { problems: Problem[] }): ReactNode {
  const { t } = useTranslation('addons');
  if (problems.length === 0) return <Callout tone="success">{t('verify.sound')}</Callout>;
  const sentences = problems.slice(0, MAX_PROBLEMS_SHOWN).map((problem) => describeProblem(problem, say));
  const count = problems.length - sentences.length;
  return (
    <Sentences
      tone="warning"
      sentences={count > 0 ? [...sentences, t('verify.more', { count })] : sentences}
    />
  );
}

function ChangeCard({ change, commands }: { change: PastChange; commands: HistoryCommands }): ReactNode {
  const { t } = useTranslation('addons');
  const { kind, madeAt, madeBy, steps, canRollBack } = change;
  // What was asked for comes first. A large change folds away what only came along.
  const asked = steps.filter(({ reason }) => reason === 'requested');
  const leading = asked.length > 0 ? asked : steps.slice(0, MAX_STEPS_SHOWN);
  const shown = steps.length > MAX_STEPS_SHOWN ? leading : steps;
  const folded = steps.filter((step) => !shown.includes(step));
  return (
    <Paper component="li" display="block" p="sm" bd="1px solid var(--sd-border)">
      <Group gap="xs" wrap="nowrap" mb="0.25rem">
        <StatusBadge tone={TONES[kind]}>{t(`history.kinds.${kind}`)}</StatusBadge>
        <Text flex={1} size="sm" c="dimmed">
          <time dateTime={madeAt}>{formatDateTime(madeAt)}</time> · {madeBy}
        </Text>
        {canRollBack && <CommandButton command={commands.rollBack}>{t('rollback.short')}</CommandButton>}
      </Group>
      {steps.length === 0 && <Text>{t('history.onlyLedger')}</Text>}
      <Steps steps={shown} />
      {folded.length > 0 && (
        <details className={classes.files}>
          <summary>{t('history.more', { count: folded.length })}</summary>
          <Steps steps={folded} />
        </details>
      )}
    </Paper>
  );
}

function Steps({ steps }: { steps: PastStep[] }): ReactNode {
  const { t } = useTranslation('addons');
  const nameOf = ({ id, from, version }: PastStep): string =>
    `${id}\u00a0${from ? `${from}\u00a0→\u00a0` : ''}${version}`;
  return [...Map.groupBy(steps, ({ action }) => action)].map(([action, members]) => (
    <Text key={action} className={classes.wraps}>
      {t(`history.steps.${action}`, { packages: members.map(nameOf).join(', ') })}
    </Text>
  ));
}
