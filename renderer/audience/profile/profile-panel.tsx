import { Group, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { PROFILE_CONTEXT, type Profile } from '#shared/audience/profile.ts';
import { useCommandModel } from '#shell/commands/hooks.ts';
import { useCurrentContext } from '#shell/context/hooks.ts';
import { useItem } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import type { SidePane } from '#shell/ui/split-layout.tsx';
import { StatusBadge } from '#shell/ui/status.tsx';
import { DescriptionList, Section } from '#shell/ui/view-frame.tsx';
import { useAudienceCommands } from '../commands.tsx';
import { WhyInSegment } from '../rules/why/why-in-segment.tsx';
import { activityRows, infoRows, payloadRows } from './detail-rows.tsx';
import { Memberships } from './memberships.tsx';
import { PROFILE_KEY } from './profile-commands.tsx';
import classes from './profile-panel.module.css';
import { Timeline } from './timeline.tsx';

/** The pane for the profile that is the current context, if one is. */
export function useProfilePane(): SidePane | null {
  const { t } = useTranslation('people');
  const id = useCurrentContext(PROFILE_CONTEXT)?.id;
  return id ? { label: t('profile.title'), content: <ProfilePanel id={id} />, width: 360 } : null;
}

function ProfilePanel({ id }: { id: string }): ReactNode {
  const { t } = useTranslation('people');
  const { edit, exportOne, erase, close } = useAudienceCommands().profile;
  const profile = useItem('sitedeck.profiles', id);
  useCommandModel(PROFILE_KEY, profile.value);
  const title = profile.value ? (profile.value.Name ?? t('profile.anonymous')) : t('profile.title');

  return (
    <>
      <div className={classes.header}>
        <Title order={2}>{title}</Title>
        <Group gap="0.125rem" wrap="nowrap">
          {[edit, exportOne, erase].map((command) => (
            <CommandButton key={command.id} command={command} look="icon" />
          ))}
          <CommandButton command={close} look="icon" />
        </Group>
      </div>
      <Loaded from={profile}>{(value) => <Details key={id} profile={value} />}</Loaded>
    </>
  );
}

function Details({ profile }: { profile: Profile }): ReactNode {
  const { t } = useTranslation('people');
  const payload = payloadRows(profile.Payload);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: without it, plain text cannot be scrolled by keyboard.
    <div className={classes.body} tabIndex={0}>
      <Group gap="0.375rem">
        {profile.ContactInformation.map((kind) => (
          <StatusBadge key={kind} tone={kind === 'Anonymous' ? 'neutral' : 'accent'}>
            {t(`facets.contact.${kind}`, { ns: 'audience' })}
          </StatusBadge>
        ))}
      </Group>
      <DescriptionList rows={[...infoRows(profile), ...activityRows(profile)]} />
      {payload.length > 0 && (
        <Section title={t('profile.payload')}>
          <DescriptionList rows={payload} />
        </Section>
      )}
      <Section title={t('profile.segments')}>
        <Memberships profileId={profile.ProfileId} />
      </Section>
      <WhyInSegment profile={profile} />
      <Section title={t('timeline.title')}>
        <Timeline profileId={profile.ProfileId} />
      </Section>
    </div>
  );
}
