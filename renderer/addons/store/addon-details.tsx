import { Group, NativeSelect, Stack, Text, Title } from '@mantine/core';
import { PackageX } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { PackageDetails } from '#shared/addons/package.ts';
import { describeProblem } from '#shared/addons/wording.ts';
import { useCommandModel } from '#shell/commands/hooks.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { ADDON_COMMANDS, type WithCommands } from '../commands.ts';
import { Sentences } from '../sentences.tsx';
import { say } from '../words.ts';
import { type Addon, laterOf, problemsOf } from './addon.ts';
import { DetailTabs } from './detail-tabs.tsx';
import classes from './store.module.css';

export function AddonDetails({
  id,
  prerelease,
  commands,
}: { id: string; prerelease?: boolean } & WithCommands): ReactNode {
  const { t } = useTranslation('addons');
  const found = useQuery('sitedeck.addons.package', { id, prerelease });
  return (
    <>
      <div className={classes.close}>
        <CommandButton command={commands.closeDetails} look="icon" />
      </div>
      <Loaded from={found}>
        {({ items: [details] }) =>
          details ? (
            <Details details={details} commands={commands} />
          ) : (
            <EmptyState icon={PackageX} title={t('details.gone')} description={t('details.goneWhy')} />
          )
        }
      </Loaded>
    </>
  );
}

function Details({ details, commands }: { details: PackageDetails } & WithCommands): ReactNode {
  const { t } = useTranslation('addons');
  const { id, title, installed, versions } = details;
  const [chosen, setChosen] = useState<string | null>(null);
  const shown =
    versions.find(({ version }) => version === (chosen ?? installed?.version)) ??
    versions.find(({ fits }) => fits) ??
    versions[0];
  const version = shown?.version ?? details.version;
  const update = installed && laterOf(versions.find(({ fits }) => fits)?.version, installed.version);
  const problems = useQuery('sitedeck.addons.problems', {}).value?.items;
  const addon = useMemo(
    (): Addon => ({
      ...details,
      version,
      update,
      problems: problemsOf(details.id, problems ?? []),
      isPinned: true,
    }),
    [details, version, update, problems],
  );
  useCommandModel(ADDON_COMMANDS, addon);

  return (
    <Stack gap="md" className={classes.details}>
      <div className={classes.detailsTitle}>
        <Title order={2}>{title}</Title>
        {title !== id && (
          <Text size="xs" c="dimmed">
            {id}
          </Text>
        )}
      </div>
      <Group gap="xs" align="flex-end">
        <NativeSelect
          label={t('version')}
          miw="8rem"
          value={version}
          data={versions.map(({ version, fits }) => ({
            value: version,
            label:
              version === installed?.version
                ? t('details.installedVersion', { version })
                : fits !== false
                  ? version
                  : t('details.unfitVersion', { version }),
          }))}
          onChange={(event) => setChosen(event.currentTarget.value)}
        />
        <CommandButton command={commands.install} look="primary">
          {t(installed ? 'install.switch' : 'install.short')}
        </CommandButton>
        {version === installed?.version && (
          <CommandButton command={commands.update} look="primary">
            {t('update.short')}
          </CommandButton>
        )}
        <CommandButton command={commands.repair}>{t('repair.short')}</CommandButton>
        <CommandButton command={commands.remove}>{t('remove.short')}</CommandButton>
      </Group>
      <Sentences tone="warning" sentences={addon.problems.map((problem) => describeProblem(problem, say))} />
      {shown && <DetailTabs details={details} shown={shown} />}
    </Stack>
  );
}
