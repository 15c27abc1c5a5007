import { userInfo } from 'node:os';
import type { Clock } from '#core/clock.ts';
import { retryWhileBusy } from '#core/database/write-lock.ts';
import type { Workspace } from '#core/workspace.ts';
import { ADMINISTRATOR, type Caller } from '#shared/permissions.ts';
import { ownerOf } from './users/callers.ts';
import { addUser } from './users.ts';
import { workspaceCreatedAt } from './workspace-info.ts';

/** Answers with the workspace's owner. A new workspace gets the system user, as administrator. */
export async function setUpWorkspace({ site }: Workspace, clock: Clock): Promise<Caller> {
  const createFirstUser = site.transaction(() => {
    if (ownerOf(site)) return;
    addUser(site, systemUserName(), [ADMINISTRATOR], clock());
    workspaceCreatedAt.write(site, clock().toISOString());
  });
  for (;;) {
    const owner = ownerOf(site);
    if (owner) return owner;
    await retryWhileBusy(site, () => createFirstUser.immediate());
  }
}

export function systemUserName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no entry in the password file.
    return 'administrator';
  }
}
