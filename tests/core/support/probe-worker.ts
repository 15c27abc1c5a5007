import { parentPort, workerData } from 'node:worker_threads';
import { serveTasks } from '#core/workers/serve-tasks.ts';
import { openProbeExecutor } from './probes.ts';

const ignore = () => {};
serveTasks(parentPort, () => openProbeExecutor(workerData.workspaceFolder, ignore), ignore);
