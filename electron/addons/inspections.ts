import { existsSync } from 'node:fs';
import { waitFor } from '#core/files/lock.ts';
import type { Inspection, Supervisor } from '#core/inspection.ts';
import type { SiteSide } from '#core/workspace.ts';
import type { Damage } from '#shared/admin/check.ts';
import { CodedError } from '#shared/errors.ts';
import { sha256At } from './installer/hash.ts';
import { committedToken, hasTraces, recover } from './installer/transaction/recovery.ts';
import { UndoFolder } from './installer/transaction/undo-folder.ts';
import { verifySite } from './installer/verify.ts';
import { lastChange, readHistory } from './ledger/history.ts';
import { LEDGER_FILE } from './ledger/ledger.ts';
import { currentSite, type SiteLocation } from './site/location.ts';
import { SiteFolder } from './site/site-folder.ts';

const PATIENCE_MS = 60_000;

/** Takes no lock, so it holds up no installer. What it finds while one is at work does not count. */
const inspectSite: Inspection['run'] = async (site, paths, supervisor) => {
  const workspace = { site, paths };
  const location = currentSite(workspace);
  function lookWhileStill(): Damage[] | null {
    const interruption = recover(workspace, location);
    if (interruption) return mismatches(location, interruption, supervisor);
    if (hasTraces(location)) return null;
    const token = committedToken(workspace, location);
    const found = [...mismatches(location, null, supervisor), ...lostRecords(workspace, location)];
    return hasTraces(location) || token !== committedToken(workspace, location) ? null : found;
  }
  const found = await waitFor(lookWhileStill, PATIENCE_MS, supervisor.throwIfCancelled);
  if (found) return found;
  throw new CodedError('busy', `Another Sitedeck is changing ${location.path}. Check again when it is done.`);
};

function mismatches(location: SiteLocation, interruption: string | null, supervisor: Supervisor): Damage[] {
  return verifySite(location, interruption, supervisor).map(({ file, id, message, repairable }) => ({
    area: 'addons',
    kind: 'addon',
    remedy: repairable ? 'repair' : 'verify',
    subject: file ?? id ?? location.path,
    detail: message,
  }));
}

/** What the history of changes says should be on disk. Others may change a real site, so its ledger may go. */
function lostRecords({ site, paths }: SiteSide, location: SiteLocation): Damage[] {
  const found: Damage[] = [];
  const hasAddons = readHistory(site, location)[0]?.steps.some(({ action }) => action !== 'remove');
  const folder = new SiteFolder(location.path);
  if (location.isOwn && hasAddons && !existsSync(folder.absolute(folder.spell(LEDGER_FILE)))) {
    found.push({ area: 'addons', kind: 'lostLedger', remedy: 'putBack', subject: `site/${LEDGER_FILE}` });
  }
  const last = lastChange(site, location);
  const copies = new UndoFolder(paths, location);
  const lost = last?.undo?.swaps.find(
    ({ before }) => before && sha256At(copies.copyOf(last.token, before)) !== before,
  );
  if (lost) found.push({ area: 'addons', kind: 'lostRollback', remedy: 'noRollback', subject: lost.path });
  return found;
}

export const addonsInspections: Inspection[] = [{ database: 'site', run: inspectSite }];
