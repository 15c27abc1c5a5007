import { type Database, sql } from '#core/database/database.ts';
import type { AddonPermission } from '#shared/addons/console/manifest.ts';
import { newPermissions } from '#shared/addons/console/part.ts';
import { keyOf } from '#shared/addons/package.ts';
import type { PlanStep } from '#shared/addons/plan.ts';
import { CodedError } from '#shared/errors.ts';
import { type Caller, requireHeld } from '#shared/permissions.ts';
import { describePermission } from '../english.ts';
import type { Folder } from '../folders.ts';

export interface Grant {
  permissions: AddonPermission[];
  enabled: boolean;
}

export function readGrant(db: Database, site: Folder, id: string): Grant | null {
  const row = sql<{ permissions: string; enabled: number }>(
    db,
    'SELECT permissions, enabled FROM addon_grants WHERE site = ? AND addon = ?',
  ).get(site.stored, keyOf(id));
  return row ? { permissions: JSON.parse(row.permissions), enabled: row.enabled === 1 } : null;
}

export function writeGrant(db: Database, site: Folder, id: string, grant: Grant | null): void {
  sql(db, 'DELETE FROM addon_grants WHERE site = ? AND addon = ?').run(site.stored, keyOf(id));
  if (!grant) return;
  sql(db, 'INSERT INTO addon_grants VALUES (?, ?, ?, ?)').run(
    site.stored,
    keyOf(id),
    JSON.stringify(grant.permissions),
    Number(grant.enabled),
  );
}

/** Grants what a plan has shown as new, and takes back what is no longer asked for. */
export function followPlan(db: Database, site: Folder, steps: PlanStep[]): void {
  for (const { id, permissions: change } of steps) {
    if (!change) continue;
    const earlier = change.before ? readGrant(db, site, id) : { permissions: [], enabled: true };
    const agreed = [...(earlier?.permissions ?? []), ...newPermissions(change)];
    const permissions = change.after?.filter((each) => agreed.includes(each));
    writeGrant(db, site, id, earlier && permissions ? { ...earlier, permissions } : null);
  }
}

/** Not only new permissions count: another version is other code, which would run with all of them. */
export function requireMayGrant(caller: Caller, steps: PlanStep[]): void {
  for (const { id, permissions } of steps) requireHeld(caller, permissions?.after ?? [], `The add-on ${id}`);
}

/** Naming a package to install is consent to what it asks for. Updating is not. */
export function refuseUngranted(steps: PlanStep[], isUpdate: boolean): void {
  const demands = steps.flatMap(({ id, version, action, permissions }) => {
    const more = isUpdate || action === 'update' ? newPermissions(permissions) : [];
    return more.length > 0
      ? `${id} ${version} asks for more: ${more.map(describePermission).join('; ')}.`
      : [];
  });
  if (demands.length > 0) throw new CodedError('forbidden', `${demands.join(' ')} Add --grant to allow it.`);
}
