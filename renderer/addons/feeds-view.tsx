import { Group, Paper, Stack, Text } from '@mantine/core';
import { FolderSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { FeedHealth } from '#shared/addons/advice.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Callout, StatusBadge } from '#shell/ui/status.tsx';
import { ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import classes from './addons.module.css';
import { Findings } from './advice/findings.tsx';
import type { WithCommands } from './commands.ts';
import { useReloadOnReturn } from './refresh.ts';

export function FeedsView({ commands }: WithCommands): ReactNode {
  const { t } = useTranslation('addons');
  const feeds = useQuery('sitedeck.addons.health', {});
  useReloadOnReturn();
  return (
    <>
      <ViewHeader title={t('feeds.title')} description={t('feeds.hint')}>
        <CommandButton command={commands.refresh}>{t('refresh')}</CommandButton>
        <CommandButton command={commands.addFeed} look="primary" />
      </ViewHeader>
      <Loaded from={feeds}>
        {({ items }) =>
          items.length === 0 ? (
            <EmptyState icon={FolderSearch} title={t('feeds.empty')} description={t('feeds.emptyWhy')} />
          ) : (
            <ViewBody>
              <Stack gap="sm">
                {items.map((feed) => (
                  <FeedCard key={feed.id} feed={feed} commands={commands} />
                ))}
              </Stack>
            </ViewBody>
          )
        }
      </Loaded>
    </>
  );
}

function FeedCard({ feed, commands }: { feed: FeedHealth } & WithCommands): ReactNode {
  const { t } = useTranslation('addons');
  const { folder, problem, read, findings } = feed;
  return (
    <Paper component="section" aria-label={folder} p="sm" bd="1px solid var(--sd-border)">
      <Stack gap="xs">
        <Group gap="xs" wrap="nowrap">
          <Text flex={1} fw={500} className={classes.wraps}>
            {folder}
          </Text>
          {!problem && <StatusBadge>{t('feeds.read', { count: read })}</StatusBadge>}
          {!problem && findings.length === 0 && (
            <StatusBadge tone="success">{t('feeds.healthy')}</StatusBadge>
          )}
          <CommandButton command={commands.removeFeed} model={feed} look="icon" />
        </Group>
        {problem && <Callout tone="danger">{problem}</Callout>}
        <Findings findings={findings} />
      </Stack>
    </Paper>
  );
}
