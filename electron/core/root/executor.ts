import { NOT_SERVING } from '#shared/admin/api.ts';
import type { channels } from '#shared/channels/index.ts';
import type { jobChannels } from '#shared/channels/shell.ts';
import { callerForAddon } from '../../addons/console/callers.ts';
import { createAddonsFeature } from '../../addons/feature.ts';
import { apiHandlers } from '../../admin/api-handlers.ts';
import { createAuditor } from '../../admin/audit/auditor.ts';
import { auditHandlers } from '../../admin/audit/handlers.ts';
import { backupHandlers } from '../../admin/backup/handlers.ts';
import { createAdminFeature } from '../../admin/feature.ts';
import { licenceHandlers } from '../../admin/licences.ts';
import { createAuthority } from '../../admin/users/authority.ts';
import { userHandlers } from '../../admin/users/handlers.ts';
import { NO_LINK_SIGN_INS, signInHandlers } from '../../admin/users/sign-in-handlers.ts';
import { workspacesHandlers } from '../../admin/workspaces/handlers.ts';
import { needsColumns, openColumns } from '../../audience/columns/memory.ts';
import { createAudienceFeature } from '../../audience/feature.ts';
import { createSegmentSource } from '../../audience/segments/segment-source.ts';
import { isNamedInLists } from '../../content/access/lists.ts';
import { createContentFeature } from '../../content/feature.ts';
import { onSchedule } from '../../content/publishing/on-schedule.ts';
import { contextHandlers } from '../context.ts';
import type { Executor } from '../execute.ts';
import type { Handlers } from '../feature.ts';
import type { Log } from '../log.ts';
import { withoutConsole } from '../workspace-host.ts';
import { forgetElsewhere } from './forget.ts';
import { recoverFiles } from './recover.ts';
import { belongings, openSafely, standard } from './upkeep.ts';

/** Opens the workspace for the current thread and builds every feature on it. */
export async function openExecutor(
  folder: string,
  log: Log,
  {
    desktopApi = () => NOT_SERVING,
    linkSignIns = () => NO_LINK_SIGN_INS,
    keepsMemory = false,
    host = withoutConsole(folder),
    open = openSafely,
  } = {},
): Promise<Executor> {
  const workspace = await open(folder);
  const content = createContentFeature(workspace, createSegmentSource(workspace.audience));
  const audience = createAudienceFeature(
    workspace,
    keepsMemory ? openColumns(workspace.audience, log) : undefined,
    forgetElsewhere(workspace),
  );
  const addons = createAddonsFeature(workspace);
  const features = [content, audience, addons];
  const admin = createAdminFeature(workspace, () =>
    Object.assign({}, ...features.map((each) => each.counts?.())),
  );
  const authority = createAuthority(workspace.site, (...named) => isNamedInLists(workspace.site, ...named));

  // The type makes a channel without a handler a compile error. The dispatcher serves the job channels.
  const handlers: Handlers<Omit<typeof channels, keyof typeof jobChannels>> = {
    ...contextHandlers((call) => features.flatMap((each) => each.contextResolvers?.(call) ?? [])),
    ...workspacesHandlers(workspace, host),
    ...admin.handlers,
    ...apiHandlers(workspace.site, desktopApi),
    ...userHandlers(workspace.site, authority),
    ...signInHandlers(workspace.site, authority, linkSignIns),
    ...auditHandlers(workspace),
    ...backupHandlers(workspace, host, standard, belongings),
    ...onSchedule(workspace.site, content.handlers),
    ...audience.handlers,
    ...addons.handlers,
    ...licenceHandlers,
  };
  return {
    workspace,
    handlers,
    log,
    audit: createAuditor(workspace),
    host,
    callerForAddon: (...args) => callerForAddon(workspace, ...args),
    recover: () => recoverFiles(workspace, log),
    needsMemory: () => needsColumns(workspace.audience),
  };
}
