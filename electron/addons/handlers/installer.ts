import type { z } from 'zod';
import type { Call, Handlers } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { ChangeKind } from '#shared/addons/history.ts';
import type { Plan } from '#shared/addons/plan.ts';
import type { installerChannels } from '#shared/channels/addons/installer.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { readLock } from '../advice/lock-file.ts';
import { decideReproduction } from '../advice/reproduce.ts';
import { refuseUngranted } from '../console/grants.ts';
import { deleteOwnData } from '../console/own-stores.ts';
import type { PackageFile } from '../feeds/scan.ts';
import { carryOut } from '../installer/apply.ts';
import { prepare } from '../installer/change-set.ts';
import { decideInstall } from '../installer/decide-install.ts';
import { decideRemoval } from '../installer/decide-removal.ts';
import { decideUpdate } from '../installer/decide-update.ts';
import { planRepair } from '../installer/plan-repair.ts';
import { planRollback } from '../installer/plan-rollback.ts';
import type { SiteChange } from '../installer/site-change.ts';
import { recover } from '../installer/transaction/recovery.ts';
import { verifySite } from '../installer/verify.ts';
import { readHistory } from '../ledger/history.ts';
import { readLedger } from '../ledger/ledger.ts';
import { readManifest } from '../packages/archive.ts';
import { parseRequest } from '../resolver/request.ts';
import { openScope } from '../scope.ts';
import { locateSite } from '../site/location.ts';

type Channels = typeof installerChannels;
type InputOf<Name extends keyof Channels> = z.output<Channels[Name]['input']>;
type AnyCall = Omit<Call, 'announce'>;

export function installerHandlers(workspace: Workspace): Handlers<Channels> {
  /** A kind of change has two handlers: one shows its plan, and one carries it out. */
  function twoSteps<Input extends { site?: string; grant?: boolean }>(
    kind: ChangeKind,
    changeOf: (input: Input, call: AnyCall) => Promise<SiteChange>,
  ) {
    return {
      plan: async (input: Input, call: AnyCall): Promise<Plan> => (await changeOf(input, call)).plan,
      apply(input: Input & { fingerprint?: string }, call: AnyCall): Promise<Plan> {
        const location = locateSite(workspace, input.site, call.caller);
        const { fingerprint } = input;
        const mustAsk = input.grant === false && fingerprint === undefined && !call.dryRun;
        async function prepare(): Promise<SiteChange> {
          const change = await changeOf(input, call);
          if (mustAsk) refuseUngranted(change.plan.steps, kind === 'update');
          return change;
        }
        return carryOut(workspace, { kind, location, fingerprint, prepare }, call);
      },
    };
  }

  const install = twoSteps('install', async (input: InputOf<'addons.plan'>, call) => {
    if (input.lock) {
      const lock = readLock(call.openFile(input.lock));
      return prepare(await decideReproduction(await openScope(workspace, input, call), lock, call), call);
    }
    const files: PackageFile[] = [];
    for (const file of input.files.map(call.openFile)) {
      files.push({ ...file, manifest: await readManifest(file) });
    }
    const named = [...files.map(({ manifest }) => `${manifest.id}@${manifest.version}`), ...input.packages];
    const requests = named.map(parseRequest);
    const scope = await openScope(workspace, input, call, files);
    return prepare(await decideInstall(scope, requests, input.strategy, call), call);
  });

  const update = twoSteps('update', async (input: InputOf<'addons.planUpdate'>, call) => {
    const scope = await openScope(workspace, input, call);
    return prepare(await decideUpdate(scope, input.packages, input.strategy, call), call);
  });

  const removal = twoSteps('remove', (input: InputOf<'addons.planRemoval'>, call) => {
    const location = locateSite(workspace, input.site, call.caller);
    return prepare(decideRemoval(location, readLedger(location), input), call);
  });

  const rollback = twoSteps('rollback', async ({ site }: InputOf<'addons.planRollback'>, call) =>
    planRollback(workspace, locateSite(workspace, site, call.caller), call.throwIfCancelled),
  );

  const repair = twoSteps('repair', async (input: InputOf<'addons.planRepair'>, call) =>
    planRepair(await openScope(workspace, input, call), input, call),
  );

  return {
    'addons.plan': install.plan,
    'addons.install': install.apply,
    'addons.planUpdate': update.plan,
    'addons.update': update.apply,
    'addons.planRemoval': removal.plan,
    async 'addons.remove'(input, call) {
      const plan = await removal.apply(input, call);
      if (input.deleteData) for (const { id } of plan.steps) deleteOwnData(workspace.site, id);
      return plan;
    },
    'addons.planRollback': rollback.plan,
    'addons.rollback': rollback.apply,
    'addons.planRepair': repair.plan,
    'addons.repair': repair.apply,

    'addons.history': ({ site }, { caller }) =>
      pageOf(readHistory(workspace.site, locateSite(workspace, site, caller))),

    'addons.verify': ({ site }, call) => {
      const location = locateSite(workspace, site, call.caller);
      return pageOf(verifySite(location, recover(workspace, location), call));
    },
  };
}
