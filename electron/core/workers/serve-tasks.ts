import type { MessagePort } from 'node:worker_threads';
import type { Progress } from '#shared/jobs.ts';
import { type Executor, execute } from '../execute.ts';
import { toFailure } from '../failures.ts';
import type { Log } from '../log.ts';
import type { FromWorker, ToWorker } from './messages.ts';

const PROGRESS_INTERVAL_MS = 100;

/** The worker's side: runs each task that arrives, and sends back progress and the outcome. */
export function serveTasks(port: MessagePort, openExecutor: () => Promise<Executor>, log: Log): void {
  const send = (message: FromWorker): void => port.postMessage(message);
  let executor: Executor | undefined;

  async function handle(message: ToWorker): Promise<void> {
    if (message.type === 'close') {
      executor?.workspace.close();
      port.close();
      return;
    }
    const { id, task, cancelFlag } = message;
    try {
      executor ??= await openExecutor();
      const outcome = await execute(executor, task, {
        isCancelled: () => Atomics.load(cancelFlag, 0) === 1,
        report: throttled((progress) => send({ type: 'progress', id, progress })),
      });
      send({ type: 'done', id, outcome });
    } catch (error) {
      send({ type: 'failed', id, failure: toFailure(error, log) });
    }
  }

  let queue = Promise.resolve();
  port.on('message', (message: ToWorker) => {
    queue = queue.then(() => handle(message));
  });
}

function throttled(report: (progress: Progress) => void): (progress: Progress) => void {
  let lastStep = '';
  let lastTime = 0;
  return (progress) => {
    const time = performance.now();
    if (progress.step === lastStep && time - lastTime < PROGRESS_INTERVAL_MS) return;
    lastStep = progress.step;
    lastTime = time;
    report(progress);
  };
}
