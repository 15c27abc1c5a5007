import { refusalOf } from '#shared/addons/plan.ts';
import { exactly } from '#shared/addons/range.ts';
import { compareVersions, knownVersion } from '#shared/addons/version.ts';
import { CodedError } from '#shared/errors.ts';
import { refuse } from '../english.ts';
import type { PackageFile, Supervisor } from '../feeds/scan.ts';
import type { PackageChange } from '../installer/change.ts';
import type { Decision } from '../installer/change-set.ts';
import { decideInstall } from '../installer/decide-install.ts';
import { sha256OfFile } from '../installer/hash.ts';
import type { Scope } from '../scope.ts';
import type { LockedPackage } from './lock-file.ts';

type Lock = Map<string, LockedPackage>;

/** Decides on the very packages of a lock file, byte for byte. The site's other add-ons stay. */
export async function decideReproduction(scope: Scope, lock: Lock, call: Supervisor): Promise<Decision> {
  const requests = [...lock].map(([key, { id, version }]) => ({
    id,
    key,
    range: exactly(knownVersion(version)),
  }));
  const catalog = scope.catalog.preferring(await lockedCopies(scope, lock));
  const decision = await decideInstall({ ...scope, catalog }, requests, 'lowest', call).catch(withoutDetours);

  const faults = [
    ...decision.changes.flatMap((change) => arrivalFault(change, lock) ?? []),
    ...[...scope.ledger.packages.values()].flatMap(({ id, key, version, sha256 }) => {
      const locked = lock.get(key);
      const stays = locked && compareVersions(version, knownVersion(locked.version)) === 0;
      return stays && locked.sha256 !== sha256
        ? `${id} ${version.text} is installed from another package than the locked one. Remove it first.`
        : [];
    }),
  ];
  if (faults.length > 0) throw new CodedError('conflict', faults.join('\n'));

  return {
    ...decision,
    changes: decision.changes.map((change) => withLockedReason(change, lock)),
    promoted: decision.promoted.filter((key) => lock.get(key)?.requested),
    notices: decision.notices.filter(({ kind }) => kind !== 'alreadyInstalled'),
  };
}

/** Where the feeds have several copies of a version, the one with the right hash. */
async function lockedCopies({ catalog }: Scope, lock: Lock): Promise<PackageFile[]> {
  const files: PackageFile[] = [];
  for (const [key, { version, sha256 }] of lock) {
    const copies = catalog.copiesOf(key, knownVersion(version));
    if (copies.length < 2) continue;
    for (const copy of copies) if ((await sha256OfFile(copy.path)) === sha256) files.push(copy);
  }
  return files;
}

/** Another version, or fewer packages, would not be the locked set. */
function withoutDetours(error: unknown): never {
  const refusal = refusalOf(error);
  if (refusal?.kind !== 'unsolvable') throw error;
  const waysOut = refusal.waysOut.filter(({ kind }) => ['prerelease', 'remove', 'upgrade'].includes(kind));
  throw refuse({ ...refusal, waysOut });
}

function arrivalFault({ before, after, neededBy }: PackageChange, lock: Lock): string | null {
  if (!after) return null;
  const { id, key, version } = after.release;
  const locked = lock.get(key);
  if (!locked) {
    const why = before ? 'would have to change to fit' : `is needed by ${neededBy.join(', ')} on this site`;
    return `${id} ${why}, but is not in the lock file. Install ${id}@${version.text} first.`;
  }
  if (locked.sha256 === after.sha256) return null;
  return `${after.file.name}: this is not the ${id} ${version.text} that was locked. Its SHA-256 is ${after.sha256}, and the lock file says ${locked.sha256}.`;
}

/** Every package was named to the resolver, but a dependency has to stay a dependency. */
function withLockedReason(change: PackageChange, lock: Lock): PackageChange {
  const { before, after, neededBy } = change;
  if (!after || lock.get(after.release.key)?.requested) return change;
  return {
    ...change,
    after: { ...after, requested: before?.requested ?? false },
    reason: neededBy.length > 0 ? 'dependency' : 'requested',
  };
}
