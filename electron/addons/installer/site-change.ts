import type { InputFile } from '#core/files/input-file.ts';
import type { ManualStep, Notice, Plan, PlannedFile } from '#shared/addons/plan.ts';
import { describeManualStep, describeNotice } from '#shared/addons/wording.ts';
import { english } from '../english.ts';
import type { SiteFolder } from '../site/site-folder.ts';
import { isOutsideData, OUTSIDE_DATA } from '../site/site-path.ts';
import { sha256OfBytes } from './hash.ts';

/** Bytes at hand, an entry of a package, or (with no entry) a whole file. */
export type Content = { sha256: string } & ({ bytes: Buffer } | { file: InputFile; entry: string | null });

export interface Write {
  path: string;
  /** Null removes the file. */
  content: Content | null;
}

/** An install, update, removal, repair or rollback, down to what it writes. */
export interface SiteChange {
  folder: SiteFolder;
  plan: Plan;
  /** In order, the ledger last. */
  writes: Write[];
  /** Innermost first. Each is removed if the writes leave it empty. */
  emptiedFolders: string[];
  /** What a rollback would leave to do by hand. Null for a change that cannot be rolled back. */
  rollbackSteps: ManualStep[] | null;
}

export function writeOf(path: string, bytes: Buffer | null): Write {
  return { path, content: bytes && { bytes, sha256: sha256OfBytes(bytes) } };
}

export function describeWrite({ path, content }: Write, folder: SiteFolder): PlannedFile {
  const arrival = folder.find(path) === null ? 'add' : 'replace';
  return { path, action: content ? arrival : 'remove' };
}

/** Adds what every plan has. `essence` is whatever else than the steps must not change once it is shown. */
export function completePlan(
  folder: SiteFolder,
  parts: Pick<Plan, 'steps' | 'lists' | 'notices'> & Partial<Plan>,
  essence: unknown,
): Plan {
  const { steps, lists, manualSteps = [] } = parts;
  const leavesSite = [...steps.flatMap(({ files }) => files), ...lists].some(({ path }) =>
    isOutsideData(path),
  );
  const notices: Notice[] = leavesSite
    ? [{ kind: 'outsideData', folder: folder.absolute(OUTSIDE_DATA) }, ...parts.notices]
    : parts.notices;
  return {
    site: folder.root,
    prerequisites: [],
    configs: [],
    ...parts,
    manualSteps,
    notices,
    warnings: [
      ...notices.map((notice) => describeNotice(notice, english)),
      ...manualSteps.map((step) => describeManualStep(step, english)),
    ],
    fingerprint: sha256OfBytes(
      JSON.stringify([folder.root, steps, parts.configs, leavesSite && notices[0], essence]),
    ),
  };
}
