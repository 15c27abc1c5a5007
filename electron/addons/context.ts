import type { Workspace } from '#core/workspace.ts';
import { keyOf, PACKAGE_CONTEXT, packageUri } from '#shared/addons/package.ts';
import { compareVersions, knownVersion } from '#shared/addons/version.ts';
import type { ContextResolver } from '#shared/context.ts';
import { readIndex } from './feeds/feed-index.ts';
import { builtInFeed, savedFeeds } from './feeds/saved-feeds.ts';
import { peekInstalled } from './ledger/ledger.ts';
import type { Manifest } from './packages/manifest.ts';
import { currentSite } from './site/location.ts';

/** Runs on the main thread, so it looks in the ledger and the feeds' indexes, and never scans. */
export function packageResolver(workspace: Workspace): ContextResolver {
  function newestOffered(key: string): Manifest | undefined {
    return [builtInFeed(), ...savedFeeds(workspace)]
      .flatMap((feed) => [...readIndex(workspace.paths, feed).values()])
      .flatMap((entry) => ('manifest' in entry && keyOf(entry.manifest.id) === key ? [entry.manifest] : []))
      .sort((a, b) => compareVersions(knownVersion(b.version), knownVersion(a.version)))[0];
  }

  return {
    type: PACKAGE_CONTEXT,
    sortOrder: 100,
    resolveUri({ id }) {
      const installed = peekInstalled(currentSite(workspace)).get(keyOf(id));
      const manifest = installed?.manifest ?? newestOffered(keyOf(id));
      if (!manifest) return null;
      return {
        uri: packageUri(manifest.id),
        name: manifest.title,
        data: { installedVersion: installed?.version.text ?? null },
      };
    },
  };
}
