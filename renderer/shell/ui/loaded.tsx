import { Button, Skeleton, Stack, VisuallyHidden } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { messageOf } from '#shared/errors.ts';
import type { Loadable } from '../stores/hooks.ts';
import { EmptyState } from './empty-state.tsx';

const SKELETON_WIDTHS = ['70%', '90%', '55%', '80%'];

/** Shows what `useQuery` or `useItem` has brought, or that it is loading, or why it failed. */
export function Loaded<Value>({
  from,
  children,
}: {
  from: Loadable<Value>;
  children(value: Value): ReactNode;
}): ReactNode {
  if (from.value !== undefined) return children(from.value);
  return from.error ? <LoadFailure error={from.error} onRetry={from.retry} /> : <Loading />;
}

export function Loading(): ReactNode {
  const { t } = useTranslation();
  return (
    <Stack gap="sm" p="var(--sd-gutter)" maw="36rem" role="status" className="sd-after-a-moment">
      <VisuallyHidden>{t('common.loading')}</VisuallyHidden>
      {SKELETON_WIDTHS.map((width) => (
        <Skeleton key={width} h="0.875rem" w={width} />
      ))}
    </Stack>
  );
}

export function LoadFailure({ error, onRetry }: { error: unknown; onRetry(): void }): ReactNode {
  const { t } = useTranslation();
  return (
    <EmptyState
      icon={CircleAlert}
      title={t('common.loadFailed')}
      description={<span role="alert">{messageOf(error)}</span>}
    >
      <Button onClick={() => onRetry()}>{t('common.retry')}</Button>
    </EmptyState>
  );
}

/** A view or a card that throws leaves the rest of the console working. */
export class FaultBoundary extends Component<{ children: ReactNode }, { error: unknown }> {
  override state = { error: null };

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? (
      <LoadFailure error={error} onRetry={() => this.setState({ error: null })} />
    ) : (
      this.props.children
    );
  }
}
