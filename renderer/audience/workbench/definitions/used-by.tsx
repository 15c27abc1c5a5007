import { Anchor } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { FilterDefinition } from '#shared/audience/definition.ts';
import { SEGMENT_CONTEXT, type Segment } from '#shared/audience/segment.ts';
import { contextUri } from '#shared/context.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';

const NAMED_IN_A_LINE = 4;

/** The segments whose rules name a definition, archived ones too. */
export function useUsers(definition: FilterDefinition | undefined): Segment[] | undefined {
  return useQuery('sitedeck.segments', definition ? { definition: definition.Name } : null).value?.items;
}

interface Props {
  definition: FilterDefinition;
  limit?: number;
  onLeave?(): void;
}

export function UsedBy({ definition, limit = NAMED_IN_A_LINE, onLeave }: Props): ReactNode {
  const { t } = useTranslation(['workbench', 'segments']);
  const { context } = useShell();
  const users = useUsers(definition);
  if (!users?.length) return null;
  return (
    <span>
      {t('usedBy')}{' '}
      {users.slice(0, limit).map(({ SegmentId, Name, Archived }, index) => (
        <Fragment key={SegmentId}>
          {index > 0 && ', '}
          <Anchor
            component="button"
            type="button"
            inherit
            underline="always"
            onClick={() => {
              onLeave?.();
              context.request({ uri: contextUri(SEGMENT_CONTEXT, SegmentId) });
            }}
          >
            {Archived ? t('segments:archivedName', { name: Name }) : Name}
          </Anchor>
        </Fragment>
      ))}
      {users.length > limit && ` ${t('andMore', { count: users.length - limit })}`}
    </span>
  );
}
