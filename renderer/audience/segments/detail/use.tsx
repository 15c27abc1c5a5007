import { Anchor, Group, Switch, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Segment } from '#shared/audience/segment.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Loaded } from '#shell/ui/loaded.tsx';
import { DescriptionList, Section } from '#shell/ui/view-frame.tsx';
import { useAudienceCommands } from '../../commands.tsx';
import { SegmentCount } from '../segment-count.tsx';

export function UseSection({ segment }: { segment: Segment }): ReactNode {
  const { t } = useTranslation(['segments', 'audience']);
  const shell = useShell();
  const { personalize } = useAudienceCommands().segment;
  return (
    <Section title={t('use.title')}>
      <DescriptionList
        rows={[
          [t('audience:profiles.title'), <SegmentCount key="count" segment={segment} />],
          [t('use.usedBy'), <UsedBy key="users" segment={segment} />],
          [t('use.manager'), segment.SegmentManager],
          [t('use.scope'), segment.Scope ?? t('use.allScopes')],
          [t('use.id'), segment.SegmentId],
        ]}
      />
      {segment.Origin === 'api' && <Text c="dimmed">{t('use.fromApi')}</Text>}
      <Switch
        label={t('visitorGroups')}
        description={t('use.visitorGroupsHint')}
        checked={segment.AvailableForPersonalization}
        disabled={!personalize.state(segment).isAvailable}
        onChange={() => shell.run(personalize, segment)}
      />
    </Section>
  );
}

function UsedBy({ segment }: { segment: Segment }): ReactNode {
  const { t } = useTranslation('segments');
  const shell = useShell();
  const { open } = useAudienceCommands().segment;
  const users = useQuery('sitedeck.segments', { uses: segment.SegmentId });
  return (
    <Loaded from={users}>
      {({ items }) => (
        <Group gap="0 1rem">
          {items.length === 0 && <Text c="dimmed">{t('use.unused')}</Text>}
          {items.map((user) => (
            <Anchor key={user.SegmentId} component="button" ta="left" onClick={() => shell.run(open, user)}>
              {user.Archived ? t('archivedName', { name: user.Name }) : user.Name}
            </Anchor>
          ))}
        </Group>
      )}
    </Loaded>
  );
}
