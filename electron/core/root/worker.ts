import { parentPort, workerData } from 'node:worker_threads';
import { systemClock } from '../clock.ts';
import { fileLog } from '../log.ts';
import type { WorkerSetup } from '../workers/messages.ts';
import { serveTasks } from '../workers/serve-tasks.ts';
import { openWorkspace, workspacePaths } from '../workspace.ts';
import { openExecutor } from './executor.ts';
import { migrations } from './migrations.ts';

function serve({ workspaceFolder, keepsMemory }: WorkerSetup): void {
  if (!parentPort) throw new Error('This script runs only as a worker thread.');
  const log = fileLog(workspacePaths(workspaceFolder).log, systemClock);
  // The main thread has the workspace open, so there is nothing to upgrade and no restore to wait for.
  const open = (folder: string) => openWorkspace(folder, migrations);
  serveTasks(parentPort, () => openExecutor(workspaceFolder, log, { keepsMemory, open }), log);
}

// A spare worker starts before its workspace is known.
if (parentPort && !workerData) parentPort.once('message', serve);
else serve(workerData);
