import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Loaded } from '#shell/ui/loaded.tsx';
import { useAsOf } from '../as-of.ts';
import { useAudienceCommands } from '../commands.tsx';
import classes from './profile-panel.module.css';

/** The segments that a profile is in. */
export function Memberships({ profileId }: { profileId: string }): ReactNode {
  const { t } = useTranslation('people');
  const shell = useShell();
  const { open } = useAudienceCommands().segment;
  const query = { ProfileId: profileId, asOf: useAsOf() };
  const segments = useQuery('sitedeck.segments.memberships', query, { keepPrevious: true });

  return (
    <Loaded from={segments}>
      {({ items }) =>
        items.length === 0 ? (
          <Text inherit c="dimmed">
            {t('profile.noSegments')}
          </Text>
        ) : (
          <ul className={classes.segments}>
            {items.map((segment) => (
              <li key={segment.SegmentId}>
                <Anchor component="button" inherit ta="start" onClick={() => shell.run(open, segment)}>
                  {segment.Name}
                </Anchor>
                {segment.isUnknown && (
                  <Text span inherit c="dimmed">
                    {` ${t('profile.unknownSegment')}`}
                  </Text>
                )}
              </li>
            ))}
          </ul>
        )
      }
    </Loaded>
  );
}
