import { Anchor, Group, Switch, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useShell } from '#shell/shell-context.ts';
import { useItem } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { Section } from '#shell/ui/view-frame.tsx';
import type { WithCommands } from './commands.tsx';
import { Copyable } from './copyable.tsx';

export function ServerSection({ commands }: WithCommands): ReactNode {
  const { t } = useTranslation('admin');
  const { desktop } = useShell().host;
  return (
    <Section title={t('api.server.title')} description={t('api.server.hint')}>
      {desktop ? (
        <DesktopSwitch commands={commands} />
      ) : (
        <Address url={window.location.origin} commands={commands} />
      )}
    </Section>
  );
}

function DesktopSwitch({ commands }: WithCommands): ReactNode {
  const { t } = useTranslation('admin');
  const shell = useShell();
  const setting = useItem('sitedeck.api.desktop', 'current');
  const { url, problem } = useItem('sitedeck.api.status', 'current').value ?? {};
  return (
    <Loaded from={setting}>
      {({ enabled, port }) => (
        <>
          <Group justify="space-between" wrap="nowrap">
            <Switch
              label={t('api.server.serve')}
              description={port === 0 ? t('api.server.onAnyPort') : t('api.server.onPort', { port })}
              checked={enabled}
              onChange={() => void shell.run(commands.general.toggleServing)}
            />
            <Group gap="xs" wrap="nowrap" flex="none">
              {problem && <CommandButton command={commands.retry} />}
              <CommandButton command={commands.general.changePort} />
            </Group>
          </Group>
          {problem && (
            <Callout tone="danger">
              {problem.code === 'busy' ? t('api.server.portInUse', { port }) : problem.message}
            </Callout>
          )}
          {url && <Address url={url} commands={commands} />}
        </>
      )}
    </Loaded>
  );
}

function Address({ url, commands: { copy } }: WithCommands & { url: string }): ReactNode {
  const { t } = useTranslation('admin');
  // Double quotes, and no "$", so that it runs as it is in any shell.
  const example = `curl -H "Authorization: epi-single KEY" "${url}/api/v1.0/Profiles"`;
  return (
    <>
      <Copyable label={t('api.server.address')} text={url} copy={copy} />
      <Text>
        {t('api.server.exampleHint')}{' '}
        <Anchor href={`${url}/swagger`} target="_blank" rel="noreferrer" underline="always">
          {t('api.server.reference')}
        </Anchor>
      </Text>
      <Copyable label={t('api.server.example')} text={example} copy={copy} />
    </>
  );
}
