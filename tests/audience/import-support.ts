import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';
import { execute } from '#core/execute.ts';
import { audienceChannels } from '#shared/channels/audience.ts';
import { createAudienceFeature } from '../../electron/audience/feature.ts';
import { NOW, openTestCore } from '../support/core.ts';
import { tempFile } from '../support/folders.ts';

/** The importer with real transactions but on this thread, for files that take waiting for, such as archives. */
export async function openImporter() {
  const { workspace, owner: caller } = await openTestCore();
  const executor = { workspace, handlers: createAudienceFeature(workspace).handlers, log: console.error };

  async function call(channel, given = {}) {
    const input = audienceChannels[channel].input.parse(given);
    const task = { channel, input, caller, now: new Date(NOW), dryRun: false };
    return (await execute(executor, task, { isCancelled: () => false, report() {} })).value;
  }
  const profiles = async () =>
    (await call('profiles.query', { sort: { field: 'Name', descending: false } })).items;

  return {
    db: workspace.audience,
    cache: workspace.paths.cache,
    call,
    profiles,
    /** `files` has each file's content by its name. */
    importFiles: (kind, files, options = {}) =>
      call(`${kind}.import`, {
        ...options,
        files: Object.entries(files).map(([name, content]) => ({ path: tempFile(name, content) })),
      }),
    preview: (name, content, options = {}) =>
      call('imports.preview', { ...options, file: { path: tempFile(name, content) } }),
    async events() {
      const all = [];
      for (const { ProfileId } of await profiles())
        all.push(...(await call('events.timeline', { ProfileId })).items);
      return all.sort((a, b) => a.EventId - b.EventId);
    },
  };
}

export function zipOf(files) {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

export const jsonLines = (...records) => records.map((each) => `${JSON.stringify(each)}\n`).join('');
