import { inspectFile } from '#core/files/input-file.ts';
import { conditionOf, NO_FILTER } from '#shared/audience/filter.ts';
import { createAudienceFeature } from '../../electron/audience/feature.ts';
import { audienceChannels } from '../../shared/channels/audience.ts';
import { NOW, openTestCore } from '../support/core.ts';
import { tempFile } from '../support/folders.ts';

export const lines = (...rows) => `${rows.join('\n')}\n`;

export const matching = (filter) => conditionOf({ ...NO_FILTER, ...filter });

/**
 * The feature's handlers on a real workspace, called on this thread. Starting a worker for each of
 * some hundred imports would take most of the suite's time; the tests through `core.call` cover that.
 */
export async function openAudience() {
  const { workspace } = await openTestCore();
  const { handlers } = createAudienceFeature(workspace);

  function call(name, input = {}, now = NOW) {
    const context = {
      now: new Date(now),
      caller: { name: 'tester' },
      announce() {},
      progress() {},
      onCommit() {},
      throwIfCancelled() {},
      createFile: ({ path }) => path,
      openFile: ({ path }) => inspectFile(path, 'people.csv'),
    };
    return workspace.audience.transaction(handlers[name])(audienceChannels[name].input.parse(input), context);
  }
  const profiles = (filter = {}, now = NOW) =>
    call('profiles.query', { condition: matching(filter), sort: { field: 'Name', descending: false } }, now)
      .items;

  return {
    db: workspace.audience,
    call,
    profiles,
    names: (filter, now) => profiles(filter, now).map(({ Name }) => Name),
    importText: (content, options = {}) =>
      call('profiles.import', { ...options, files: [{ path: tempFile('people.csv', content) }] }),
  };
}

export async function imported(content, options = {}) {
  const audience = await openAudience();
  const report = audience.importText(content, options);
  return { ...audience, report, all: audience.profiles() };
}
