import type { Strategy } from '#shared/addons/plan.ts';
import { atLeast } from '#shared/addons/range.ts';
import { CodedError } from '#shared/errors.ts';
import type { Supervisor } from '../feeds/scan.ts';
import { hasTag, Tags } from '../packages/manifest.ts';
import { type Dependency, dependentsAmong, type Release } from '../packages/release.ts';
import { parseRequest } from '../resolver/request.ts';
import { withoutOldBreakage } from '../resolver/situation.ts';
import type { Scope } from '../scope.ts';
import type { Decision } from './change-set.ts';
import { decideInstall } from './decide-install.ts';

/** Each name is `Id` for the newest that fits, or `Id@version`. No names means every add-on. */
export async function decideUpdate(
  scope: Scope,
  names: string[],
  strategy: Strategy,
  call: Supervisor,
): Promise<Decision> {
  const { packages } = scope.ledger;
  const named = names.map((name) => {
    const request = parseRequest(name);
    const installed = packages.get(request.key);
    if (installed) return name.includes('@') ? request : noOlderThan(installed);
    throw new CodedError(
      'not-found',
      `Sitedeck has not installed ${request.id} in ${scope.site.location.path}.`,
    );
  });
  const requests = named.length > 0 ? named : await everything(scope, strategy, call);
  const decision = await decideInstall(scope, requests, strategy, call);

  // Unlike an install, an update does not turn a dependency into something wanted for its own sake.
  for (const change of decision.changes) {
    const { before, after, neededBy } = change;
    if (!before || !after) continue;
    after.requested = before.requested;
    if (named.length === 0 && !before.requested && neededBy.length > 0) change.reason = 'dependency';
  }
  const notices = decision.notices.flatMap((notice) => {
    if (notice.kind !== 'alreadyInstalled') return [notice];
    return named.length > 0
      ? [names.some((name) => name.includes('@')) ? notice : { ...notice, kind: 'newest' as const }]
      : [];
  });
  return { ...decision, promoted: [], notices };
}

/** A dependency stays while it fits, unless the strategy asks for the highest. */
async function everything(scope: Scope, strategy: Strategy, call: Supervisor): Promise<Dependency[]> {
  const installed = [...scope.ledger.packages.values()].filter(({ key }) => !scope.site.brings.has(key));
  const needed = dependentsAmong(installed);
  const addons = installed.filter(
    ({ key, requested, manifest }) => requested || !needed.has(key) || hasTag(manifest, Tags.systemModule),
  );
  const unfit = new Set(withoutOldBreakage(scope).unmet.map(({ id }) => id));
  const moving = installed.filter(({ id }) => strategy === 'highest' || unfit.has(id));
  if (moving.length === 0) return addons.map(noOlderThan);

  // To ask for a dependency that the new versions do without would keep it.
  const { changes } = await decideInstall(scope, addons.map(noOlderThan), strategy, call);
  const leaving = new Set(changes.flatMap(({ before, after }) => (after ? [] : [before])));
  return [...new Set([...addons, ...moving])].filter((each) => !leaving.has(each)).map(noOlderThan);
}

function noOlderThan({ id, key, version }: Release): Dependency {
  return { id, key, range: atLeast(version) };
}
