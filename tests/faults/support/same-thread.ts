import { execute } from '#core/execute.ts';

/**
 * Stands in for the workers of commands that the test runs itself. Starting a thread for each check
 * would double the tests' time. The processes that meet the faults have their real workers.
 */
export class WorkerThread {
  #setup;
  #executor;

  constructor(_script, setup) {
    this.#setup = setup;
  }

  async run(task, signal, report) {
    const { openExecutor } = await import('#core/root/executor.ts');
    this.#executor ??= openExecutor(this.#setup.workspaceFolder, console.error);
    return execute(await this.#executor, task, { isCancelled: () => signal.aborted, report });
  }

  async close() {
    (await this.#executor)?.workspace.close();
  }
}
