import { Loader, Progress } from '@mantine/core';
import { t } from 'i18next';
import { X } from 'lucide-react';
import { type ReactNode, useMemo, useSyncExternalStore } from 'react';
import { fractionDone, type Job } from '#shared/jobs.ts';
import { Command } from '../commands/command.ts';
import { translateKey } from '../i18n/i18n.ts';
import type { Shell } from '../shell.ts';
import { useShell } from '../shell-context.ts';
import { useQuery } from '../stores/hooks.ts';
import { CommandButton } from '../ui/command-button.tsx';
import classes from './global-bar.module.css';

/** The oldest running job, with its progress and a way to stop it. */
export function JobsIndicator(): ReactNode {
  const shell = useShell();
  const [job, ...others] = useQuery('sitedeck.jobs', {}).value?.items ?? [];
  const uploading = useSyncExternalStore(shell.files.onUploadChange, shell.files.uploading);
  const cancel = useMemo(() => cancelCommand(shell), [shell]);
  const title = job ? describeJob(job) : uploading && t('files.uploading', { name: uploading });
  const fraction = fractionDone(job?.progress ?? null);

  return (
    <div role="status" aria-label={t('running.title')}>
      {title && (
        <div className={`${classes.job} sd-after-a-moment`}>
          {fraction === null ? (
            <Loader size="0.875rem" color="var(--sd-bar-accent)" />
          ) : (
            <Progress
              w="4rem"
              size="sm"
              color="var(--sd-bar-accent)"
              bg="var(--sd-bar-hover)"
              value={Math.round(fraction * 100)}
              aria-label={title}
            />
          )}
          <span className={classes.jobTitle}>{title}</span>
          {others.length > 0 && t('running.more', { count: others.length })}
          {job && <CommandButton command={cancel} model={job} look="icon" />}
        </div>
      )}
    </div>
  );
}

/** A job's title is `jobs.{channel}` in its module's translations. */
function describeJob({ channel, progress, cancelling }: Job): string {
  const detail = cancelling ? t('running.cancelling') : progress ? progress.subject : t('running.waiting');
  return [translateKey(`jobs.${channel}`), detail].filter(Boolean).join(' · ');
}

function cancelCommand({ stores }: Shell): Command<Job> {
  return new Command({
    id: 'shell.cancelJob',
    label: () => t('running.cancel'),
    icon: X,
    whyNot: (job) => (job.cancelling ? t('running.cancelling') : null),
    execute: (job) => stores.get('sitedeck.jobs').remove(job.id),
  });
}
