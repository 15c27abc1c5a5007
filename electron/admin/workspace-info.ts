import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { z } from 'zod';
import { formatVersionOf } from '#core/database/migrate.ts';
import { setting } from '#core/database/settings.ts';
import type { SiteSide, Workspace } from '#core/workspace.ts';
import type { WorkspaceInfo, WorkspaceUsage } from '#shared/admin/workspace.ts';
import { DATABASE_NAMES } from '#shared/channels/channel.ts';
import manifest from '../../package.json' with { type: 'json' };

export const workspaceName = setting('workspace.name', z.string());
export const workspaceCreatedAt = setting('workspace.createdAt', z.string());

/** Set only in the sample: the day it was made for, and what it held then. */
export const sampleMark = setting(
  'workspace.sample',
  z.object({ day: z.string(), writes: z.number(), files: z.number() }),
);

export function describeWorkspace({ site, paths }: SiteSide): WorkspaceInfo {
  return {
    id: 'current',
    name: workspaceName.read(site) ?? basename(paths.root),
    folder: paths.root,
    createdAt: workspaceCreatedAt.read(site) ?? '',
    isSample: sampleMark.read(site) !== null,
    appVersion: manifest.version,
  };
}

export function describeDatabases(workspace: Workspace): WorkspaceUsage['databases'] {
  const sizeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  return DATABASE_NAMES.map((name) => {
    const db = workspace[name];
    const bytes = sizeOf(db.name) + sizeOf(`${db.name}-wal`);
    return { name, file: basename(db.name), formatVersion: formatVersionOf(db), bytes };
  });
}
