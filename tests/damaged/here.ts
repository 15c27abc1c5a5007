import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { execute } from '#core/execute.ts';
import { openExecutor } from '#core/root/executor.ts';
import { validate } from '#core/validate.ts';
import { channelNamed } from '#shared/channels/index.ts';
import { NOW, openTestCore } from '../support/core.ts';
import { tempFolder } from '../support/folders.ts';

/** Every channel on this thread, since a worker for each of thousands of jobs would take too long. */
export async function openHere() {
  const { workspace, owner: caller, close } = await openTestCore();
  await close();
  const executor = await openExecutor(workspace.paths.root, (error) => {
    throw error;
  });
  for (const db of [executor.workspace.site, executor.workspace.audience]) db.pragma('synchronous = OFF');
  onTestFinished(() => executor.workspace.close());
  const scratch = tempFolder();

  return {
    workspace: executor.workspace,
    async call(channel, given = {}, { dryRun = false } = {}) {
      const input = validate(channelNamed(channel).input, given);
      const task = { channel, input, caller, now: new Date(NOW), dryRun };
      return (await execute(executor, task, { isCancelled: () => false, report() {} })).value;
    },
    newFolder: () => mkdtempSync(join(scratch, 'case-')),
    /** A file to read, or without content one to write. */
    file(name, content) {
      const path = join(scratch, name);
      if (content !== undefined) writeFileSync(path, content);
      return { path };
    },
  };
}
