import { Code, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { SiteInfo } from '#shared/addons/site.ts';
import { useCommandModel } from '#shell/commands/hooks.ts';
import { useItem } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Callout, StatusBadge } from '#shell/ui/status.tsx';
import { DescriptionList, Section, ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import { SITE_COMMANDS, type WithCommands } from './commands.ts';
import { useReloadOnReturn } from './refresh.ts';
import { Sentences } from './sentences.tsx';
import { SimpleTable } from './simple-table.tsx';

export function SiteView({ commands }: WithCommands): ReactNode {
  const { t } = useTranslation('addons');
  const site = useItem('sitedeck.addons.site', 'current');
  useCommandModel(SITE_COMMANDS, site.value);
  useReloadOnReturn();
  const badge = site.value?.attached ? (
    <StatusBadge tone="success">{t('site.attached')}</StatusBadge>
  ) : (
    <StatusBadge>{t('site.own')}</StatusBadge>
  );
  return (
    <>
      <ViewHeader title={t('site.title')} beside={site.value && badge} description={t('site.hint')}>
        <CommandButton command={commands.refresh}>{t('refresh')}</CommandButton>
        <CommandButton command={commands.detach} />
        <CommandButton command={commands.attach} look="primary" />
      </ViewHeader>
      <Loaded from={site}>{(value) => <SiteDetails site={value} commands={commands} />}</Loaded>
    </>
  );
}

function SiteDetails({ site, commands }: { site: SiteInfo } & WithCommands): ReactNode {
  const { t } = useTranslation('addons');
  const lacksWebConfig = site.attached && !site.hasWebConfig && site.problems.length === 0;
  return (
    <ViewBody>
      <Section title={t('site.details')}>
        <Sentences tone="danger" sentences={site.problems} />
        <Sentences tone="warning" sentences={site.warnings} />
        {lacksWebConfig && <Callout tone="warning">{t('site.noWebConfig')}</Callout>}
        <DescriptionList
          rows={[
            [t('site.folder'), <Code key="folder">{site.folder}</Code>],
            [t('site.framework'), site.framework],
            [t('site.prerelease'), t(site.allowPrerelease ? 'site.allowed' : 'site.notAllowed')],
          ]}
        />
      </Section>
      <Section title={t('lock.title')} description={t('lock.hint')}>
        <Group gap="xs">
          <CommandButton command={commands.saveLock} />
          <CommandButton command={commands.reproduce} />
        </Group>
      </Section>
      <Section title={t('site.inventory')} description={t('site.inventoryHint')}>
        {site.inventory.length === 0 ? (
          <Text>{t('site.inventoryEmpty')}</Text>
        ) : (
          <SimpleTable
            label={t('site.inventory')}
            rows={site.inventory}
            columns={[
              [t('site.name'), ({ id }) => id],
              [t('version'), ({ version }) => version],
              [t('site.kind'), ({ kind }) => t(`site.kinds.${kind}`)],
              [t('site.foundIn'), ({ file }) => file],
            ]}
          />
        )}
      </Section>
    </ViewBody>
  );
}
