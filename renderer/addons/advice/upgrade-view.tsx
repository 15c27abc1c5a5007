import { Autocomplete, Group, NativeSelect, Text } from '@mantine/core';
import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { PlatformPackage } from '#shared/addons/advice.ts';
import { keyOf } from '#shared/addons/package.ts';
import { compareVersions, knownVersion, parseVersion } from '#shared/addons/version.ts';
import { useParam } from '#shell/navigation/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { EmptyState } from '#shell/ui/empty-state.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import type { WithCommands } from '../commands.ts';
import { useReloadOnReturn } from '../refresh.ts';
import { ForecastDetails } from './forecast-details.tsx';

/** What people mean by the platform, as a package and as an assembly. */
const USUAL = ['episerver.cms.core', 'episerver'];

export function UpgradeView({ commands }: WithCommands): ReactNode {
  const { t } = useTranslation('addons');
  const platform = useQuery('sitedeck.addons.platform', {});
  const chosenId = useParam('package');
  useReloadOnReturn();
  return (
    <>
      <ViewHeader title={t('upgrade.question')} description={t('upgrade.hint')} />
      <Loaded from={platform}>
        {({ items }) => {
          const [chosen = items[0]] = [keyOf(chosenId ?? ''), ...USUAL].flatMap((key) =>
            items.filter(({ id }) => keyOf(id) === key),
          );
          return chosen ? (
            <Question packages={items} chosen={chosen} />
          ) : (
            <EmptyState icon={Layers} title={t('upgrade.empty')} description={t('site.inventoryEmpty')}>
              <CommandButton command={commands.attach} look="primary" />
            </EmptyState>
          );
        }}
      </Loaded>
    </>
  );
}

function Question({ packages, chosen }: { packages: PlatformPackage[]; chosen: PlatformPackage }): ReactNode {
  const { t } = useTranslation('addons');
  const { router } = useShell();
  const typed = useParam('version');
  const newest = chosen.later.at(-1);
  const version = typed ?? newest ?? '';
  const parsed = parseVersion(version);
  const isLater = parsed !== null && compareVersions(parsed, knownVersion(chosen.version)) > 0;
  const forecast = useQuery('sitedeck.addons.whatif', isLater ? { id: chosen.id, version } : null, {
    keepPrevious: true,
  });
  return (
    <ViewBody>
      <Group gap="sm" align="flex-start">
        <NativeSelect
          label={t('upgrade.package')}
          value={chosen.id}
          data={packages.map(({ id, version }) => ({ value: id, label: `${id} ${version}` }))}
          onChange={(event) => router.setParams({ package: event.currentTarget.value, version: null })}
        />
        <Autocomplete
          size="xs"
          label={t('upgrade.version')}
          value={typed ?? ''}
          placeholder={newest}
          maxLength={100}
          data={chosen.later.toReversed()}
          filter={({ options }) => options}
          onChange={(version) => router.setParams({ version }, { replace: true })}
        />
      </Group>
      {isLater ? (
        <Loaded from={forecast}>{({ items: [item] }) => item && <ForecastDetails {...item} />}</Loaded>
      ) : (
        <Text role="status">{t('upgrade.nameLater', { version: chosen.version })}</Text>
      )}
    </ViewBody>
  );
}
