import type { CheckReport } from '#shared/admin/check.ts';
import { addonsInspections } from '../../addons/inspections.ts';
import { findDamage, type Standard } from '../../admin/check/check.ts';
import { audienceInspections } from '../../audience/inspections.ts';
import { contentInspections } from '../../content/check/inspections.ts';
import type { Supervisor } from '../inspection.ts';
import { workspacePaths } from '../workspace.ts';
import { migrations } from './migrations.ts';

export const standard: Standard = {
  migrations,
  inspections: [...contentInspections, ...audienceInspections, ...addonsInspections],
};

export function checkWorkspace(folder: string, supervisor: Supervisor): Promise<CheckReport> {
  return findDamage(workspacePaths(folder), standard, supervisor);
}
