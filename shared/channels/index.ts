import type { z } from 'zod';
import { addonsChannels } from './addons.ts';
import { adminChannels } from './admin.ts';
import { apiChannels } from './api.ts';
import { audienceChannels } from './audience.ts';
import { auditChannels } from './audit.ts';
import { backupChannels } from './backup.ts';
import type { Channel, OutputOf } from './channel.ts';
import { contentChannels } from './content.ts';
import { licenceChannels } from './licences.ts';
import { contextChannels, jobChannels } from './shell.ts';
import { signInChannels } from './sign-ins.ts';
import { userChannels } from './users.ts';
import { workspacesChannels } from './workspaces.ts';

export const channels = {
  ...contextChannels,
  ...jobChannels,
  ...workspacesChannels,
  ...adminChannels,
  ...apiChannels,
  ...backupChannels,
  ...userChannels,
  ...signInChannels,
  ...auditChannels,
  ...contentChannels,
  ...audienceChannels,
  ...addonsChannels,
  ...licenceChannels,
};

export type ChannelName = keyof typeof channels;
export type ChannelInput<Name extends ChannelName> = z.input<(typeof channels)[Name]['input']>;
export type ChannelOutput<Name extends ChannelName> = OutputOf<(typeof channels)[Name]>;

/** Calls a channel. A failure arrives as a thrown `CodedError`. */
export type CallChannel<Options = { dryRun?: boolean }> = <Name extends ChannelName>(
  name: Name,
  input: ChannelInput<Name>,
  options?: Options,
) => Promise<ChannelOutput<Name>>;

export function isChannelName(name: string): name is ChannelName {
  return Object.hasOwn(channels, name);
}

export function channelNamed(name: ChannelName): Channel {
  return channels[name];
}
