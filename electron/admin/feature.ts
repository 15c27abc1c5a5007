import type { Feature } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { WorkspaceUsage } from '#shared/admin/workspace.ts';
import type { adminChannels } from '#shared/channels/admin.ts';
import { pageOf } from '#shared/channels/channel.ts';
import type { Caller } from '#shared/permissions.ts';
import type { UserProfile } from '#shared/profile.ts';
import { readPreferences, savePreferences } from './users.ts';
import { describeDatabases, describeWorkspace, workspaceName } from './workspace-info.ts';

export function createAdminFeature(
  workspace: Workspace,
  countEverything: () => WorkspaceUsage['counts'],
): Feature<typeof adminChannels> {
  const { site } = workspace;
  const profileOf = (caller: Caller): UserProfile => ({ ...caller, ...readPreferences(site, caller.name) });

  return {
    handlers: {
      'profile.get': (_, { caller }) => pageOf([profileOf(caller)]),

      'profile.save': (preferences, { caller, announce }) => {
        savePreferences(site, caller.name, preferences);
        announce({ store: 'epi.shell.profile', op: 'patch', id: caller.name, fields: preferences });
        return profileOf(caller);
      },

      'workspace.get': () => pageOf([describeWorkspace(workspace)]),

      'workspace.save': ({ name }, { announce }) => {
        workspaceName.write(site, name);
        const item = describeWorkspace(workspace);
        announce({ store: 'sitedeck.workspace', op: 'put', item });
        return item;
      },

      'workspace.usage': () =>
        pageOf([{ id: 'current', counts: countEverything(), databases: describeDatabases(workspace) }]),
    },
  };
}
