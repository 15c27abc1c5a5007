import type { Handlers } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { Feed } from '#shared/addons/package.ts';
import type { feedChannels } from '#shared/channels/addons/feeds.ts';
import { type Page, pageOf } from '#shared/channels/channel.ts';
import { CodedError } from '#shared/errors.ts';
import { forgetFeed, savedFeeds, saveFeed } from '../feeds/saved-feeds.ts';
import { type Supervisor, scanFeed, scanFeeds } from '../feeds/scan.ts';
import { namedFolder } from '../folders.ts';

export function feedHandlers(workspace: Workspace): Handlers<typeof feedChannels> {
  const { site: db, paths } = workspace;

  async function listFeeds(_: unknown, call: Supervisor): Promise<Page<Feed>> {
    return pageOf((await scanFeeds(paths, savedFeeds(workspace), call)).map(({ feed }) => feed));
  }

  return {
    'addons.feeds': listFeeds,
    'addons.scan': listFeeds,

    'addons.addFeed': async (input, call) => {
      const folder = namedFolder(paths, input.folder, call.caller);
      const { feed } = await scanFeed(paths, folder, call);
      if (feed.problem) throw new CodedError('storage', feed.problem);
      saveFeed(db, folder);
      return feed;
    },

    'addons.removeFeed': ({ id }) => ({ folder: forgetFeed(workspace, id).path }),
  };
}
