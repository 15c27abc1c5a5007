import { app, dialog, Menu } from 'electron';
import { z } from 'zod';
import { toFailure } from '#core/failures.ts';
import { CurrentWorkspace } from '#core/root/current-workspace.ts';
import { openCore } from '#core/root/open-core.ts';
import { CodedError } from '#shared/errors.ts';
import { userDataFolder } from '../user-folders.ts';
import { followApiSetting } from './api-server.ts';
import { ConsolePage } from './console-page.ts';
import { registerConsoleScheme, serveConsole } from './console-scheme.ts';
import { answerPage } from './ipc.ts';
import { type LaunchOptions, readLaunchOptions } from './launch-options.ts';
import { restrictSession } from './security.ts';
import { smokeTest } from './smoke.ts';
import { openWindow } from './window.ts';
import { WorkspaceLock } from './workspace-lock.ts';

/** What a second start hands to the first. Its `argv` cannot be used: Chromium reorders it. */
const handOverSchema = z.object({ files: z.array(z.string()) });

let opening: Promise<CurrentWorkspace> | undefined;
let stopApi: (() => Promise<void>) | undefined;

/** Everything before the first `await` has to happen before Electron is ready. */
async function start(): Promise<void> {
  const options = readLaunchOptions(process.argv, process.defaultApp);
  const dataFolder = userDataFolder();
  const lock = new WorkspaceLock(dataFolder, options.workspace);
  if (!lock.take(options.files)) {
    if (options.smoke) throw new CodedError('busy', `Close the window on ${options.workspace} first.`);
    return app.quit();
  }

  const page = new ConsolePage();
  page.openFiles(options.files);
  app.on('second-instance', (_event, _argv, _folder, data) => {
    page.openFiles(handOverSchema.safeParse(data).data?.files ?? []);
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    page.openFiles([path]);
  });
  // On macOS too: there is one window, and nothing to do without it.
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    void exit(0);
  });
  registerConsoleScheme();
  Menu.setApplicationMenu(null);

  await app.whenReady();
  opening = openWorkspace(options, dataFolder, lock, page);
  const current = await opening;
  app.on('child-process-gone', (_event, details) => current.core.log(details));
  restrictSession();
  serveConsole();
  answerPage(current, page);
  await openWindow(current, page);

  if (options.smoke) {
    console.log(await smokeTest(current.core, page));
    await exit(0);
  }
}

async function openWorkspace(
  { workspace, clock }: LaunchOptions,
  dataFolder: string,
  lock: WorkspaceLock,
  page: ConsolePage,
): Promise<CurrentWorkspace> {
  return new CurrentWorkspace(await openCore(workspace, clock), dataFolder, {
    claim: (folder) => lock.moveTo(folder),
    closing: () => stopApi?.(),
    opened(core) {
      core.dispatcher.subscribe(
        () => core.owner,
        (announcement) => page.send({ type: 'announcement', announcement }),
      );
      stopApi = followApiSetting(core);
    },
  });
}

/** Running jobs are cancelled and have rolled back before the process ends. */
async function exit(status: number): Promise<void> {
  await opening
    ?.then(async (current) => {
      const core = await current.settled();
      await stopApi?.();
      await core.close();
    })
    .catch(() => {});
  app.exit(status);
}

async function reportFailedStart(error: unknown): Promise<void> {
  const { message } = toFailure(error, console.error);
  console.error(message);
  // Any earlier, Linux shows no box.
  await app.whenReady();
  if (!process.argv.includes('--smoke')) dialog.showErrorBox('Sitedeck could not start', message);
  await exit(1);
}

start().catch(reportFailedStart);
