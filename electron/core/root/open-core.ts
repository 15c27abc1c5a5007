import { type DesktopApiStatus, NOT_SERVING } from '#shared/admin/api.ts';
import type { CallChannel } from '#shared/channels/index.ts';
import { unwrap } from '#shared/channels/wire.ts';
import { asMachineOwner, type Caller } from '#shared/permissions.ts';
import { setUpWorkspace } from '../../admin/set-up.ts';
import { ownerOf } from '../../admin/users/callers.ts';
import { type HeldSignIns, NO_LINK_SIGN_INS } from '../../admin/users/sign-in-handlers.ts';
import { keepSchedule } from '../../content/publishing/on-schedule.ts';
import { type Clock, systemClock } from '../clock.ts';
import { Dispatcher } from '../dispatcher.ts';
import { placed } from '../failures.ts';
import { locateInstallation } from '../installation.ts';
import { fileLog, type Log } from '../log.ts';
import { type Workspace, workspacePaths } from '../workspace.ts';
import { type WorkspaceHost, withoutConsole } from '../workspace-host.ts';
import { openExecutor } from './executor.ts';

/** An open workspace, as a host sees it. */
export interface Core {
  dispatcher: Dispatcher;
  workspace: Workspace;
  /** The user that someone with access to the folder acts as. Read it for each call: it can change. */
  readonly owner: Caller;
  /** Calls a channel as the owner. */
  call: CallChannel;
  log: Log;
  clock: Clock;
  /** `CurrentWorkspace` fills it in, where a console has the workspace open. */
  host: WorkspaceHost;
  /** How the desktop host tells the console what came of starting or stopping the API. */
  reportDesktopApi(status: DesktopApiStatus): void;
  /** Lets the console list and end the sign-ins that a server keeps to itself. */
  showLinkSignIns(signIns: HeldSignIns): void;
  close(): Promise<void>;
}

export async function openCore(
  folder: string,
  clock: Clock = systemClock,
  workerScript = locateInstallation().workerScript,
): Promise<Core> {
  const log = fileLog(workspacePaths(folder).log, systemClock);
  let desktopApi = NOT_SERVING;
  let linkSignIns = NO_LINK_SIGN_INS;
  const host = withoutConsole(workspacePaths(folder).root);
  const executor = await openExecutor(folder, log, {
    desktopApi: () => desktopApi,
    linkSignIns: () => linkSignIns,
    host,
  });
  const { workspace } = executor;
  let owner = await setUpWorkspace(workspace, clock).catch((error: unknown) => {
    workspace.close();
    throw placed(error, workspace.paths.databases.site);
  });
  function currentOwner(): Caller {
    if (workspace.site.open) owner = ownerOf(workspace.site) ?? owner;
    return asMachineOwner(owner);
  }
  executor.recover?.();
  const dispatcher = new Dispatcher(executor, workerScript, clock);
  const call: CallChannel = async (channel, input, options) =>
    unwrap(await dispatcher.dispatch({ channel, input, ...options }, currentOwner()));
  const stopSchedule = keepSchedule(workspace.site, clock, () => call('content.publishDue', {}), log);
  return {
    dispatcher,
    workspace,
    get owner() {
      return currentOwner();
    },
    log,
    clock,
    host,
    call,
    reportDesktopApi(status) {
      desktopApi = status;
      dispatcher.announce({ store: 'sitedeck.api.status', op: 'put', item: status });
    },
    showLinkSignIns(signIns) {
      linkSignIns = signIns;
    },
    close() {
      stopSchedule();
      return dispatcher.close();
    },
  };
}
