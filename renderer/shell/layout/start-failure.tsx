import { Button } from '@mantine/core';
import { t } from 'i18next';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '#shared/errors.ts';
import { currentScheme, ThemeProvider } from '../theme/theme-provider.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import classes from './console.module.css';

export function StartFailure({ error }: { error: unknown }): ReactNode {
  return (
    <ThemeProvider scheme={currentScheme()}>
      <main className={classes.frame}>
        <EmptyState
          headingLevel={1}
          icon={CircleAlert}
          title={t('start.failed')}
          description={messageOf(error)}
        >
          <Button onClick={() => location.reload()}>{t('common.retry')}</Button>
        </EmptyState>
      </main>
    </ThemeProvider>
  );
}
