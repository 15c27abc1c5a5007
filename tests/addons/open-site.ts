import { openTestCore } from '../support/core.ts';
import { tempFolder } from '../support/folders.ts';
import { webConfig, writeFeed, writeFiles } from './support.ts';

/** A workspace, a feed of the packages and a site with the files, and the calls that work on them. */
export async function openSite(packages, siteFiles = { 'web.config': webConfig() }) {
  const core = await openTestCore();
  const feed = await writeFeed(tempFolder(), packages);
  const site = writeFiles(tempFolder(), siteFiles);
  const scope = { site, feeds: [feed] };
  return {
    core,
    feed,
    site,
    scope,
    plan: (...names) => core.call('addons.plan', { ...scope, packages: names }),
    install: (...names) => core.call('addons.install', { ...scope, packages: names }),
    remove: (id, more) => core.call('addons.remove', { site, id, ...more }),
    installed: async () =>
      (await core.call('addons.installed', { site })).items.map(({ id, version }) => `${id} ${version}`),
  };
}
