import type { Handlers } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { WorkspaceHost } from '#core/workspace-host.ts';
import { pageOf } from '#shared/channels/channel.ts';
import type { workspacesChannels } from '#shared/channels/workspaces.ts';
import { CodedError } from '#shared/errors.ts';
import {
  freeFolderFor,
  isSameFolder,
  requireRoomForWorkspace,
  requireWorkspace,
  sampleFolderIn,
  typedFolder,
} from './folders.ts';
import { forgetRecent, listRecent } from './recent.ts';

export function workspacesHandlers(
  { paths }: Workspace,
  host: WorkspaceHost,
): Handlers<typeof workspacesChannels> {
  function dataFolder(): string {
    if (host.dataFolder) return host.dataFolder;
    throw new CodedError('unavailable', 'Only a running console has a recent list.');
  }

  return {
    'workspaces.opening': () => ({ opening: host.opening }),

    'workspaces.recent': () => {
      const listed = host.dataFolder ? listRecent(host.dataFolder) : [];
      return pageOf(listed.map((each) => ({ ...each, isOpen: isSameFolder(each.folder, paths.root) })));
    },

    'workspaces.forget': ({ folder }, { dryRun }) => {
      forgetRecent(dataFolder(), folder, dryRun);
      return { folder };
    },

    'workspaces.open': async ({ cancelJobs, ...input }, { dryRun }) => {
      const folder = typedFolder(input.folder);
      if (!isSameFolder(folder, sampleFolderIn(dataFolder()))) requireWorkspace(folder);
      if (!dryRun) await host.reopen({ folder, cancelJobs });
      return { folder };
    },

    'workspaces.create': async ({ name, cancelJobs, ...input }, { dryRun }) => {
      const folder = input.folder ? typedFolder(input.folder) : freeFolderFor(name, dataFolder());
      requireRoomForWorkspace(folder);
      if (!dryRun) await host.reopen({ folder, name, cancelJobs });
      return { folder };
    },
  };
}
