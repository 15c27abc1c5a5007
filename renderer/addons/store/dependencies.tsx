import { Text, Title } from '@mantine/core';
import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DependencyStatus } from '#shared/addons/package.ts';
import { describeRange } from '#shared/addons/wording.ts';
import { StatusBadge } from '#shell/ui/status.tsx';
import { say } from '../words.ts';
import classes from './store.module.css';

/** Looks one step deep. Only a plan can tell whether everything fits together. */
function canBeMet({ present, offered }: DependencyStatus): boolean {
  return present?.fits || (offered && present?.from !== 'site');
}

export function Dependencies({ dependencies }: { dependencies: DependencyStatus[] }): ReactNode {
  const { t } = useTranslation('addons');
  return (
    <div>
      <Title order={3}>{t('details.needs')}</Title>
      {dependencies.length === 0 ? (
        <Text c="dimmed">{t('details.needsNothing')}</Text>
      ) : (
        <ul className={classes.dependencies}>
          {dependencies.map((dependency) => (
            <li key={dependency.id + dependency.range}>
              <div>
                {dependency.id}
                <Text size="xs" c="dimmed">
                  {describeRange(dependency.range, say)}
                </Text>
              </div>
              <Status {...dependency} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function Status(dependency: DependencyStatus): ReactNode {
  const { t } = useTranslation('addons');
  const { present } = dependency;
  if (!present?.fits && canBeMet(dependency))
    return <StatusBadge tone="accent">{t('details.comesAlong')}</StatusBadge>;
  if (!present) return <StatusBadge tone="danger">{t('details.missing')}</StatusBadge>;
  const Mark = present.fits ? Check : X;
  return (
    <StatusBadge tone={present.fits ? 'success' : 'danger'}>
      <Mark size="1em" role="img" aria-label={t(present.fits ? 'details.fits' : 'details.doesNotFit')} />
      {t(`details.${present.from}`, { version: present.version })}
    </StatusBadge>
  );
}
