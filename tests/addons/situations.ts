import { refusalOf } from '#shared/addons/plan.ts';
import { compareVersions, knownVersion } from '#shared/addons/version.ts';
import { bareManifest } from '../../electron/addons/packages/manifest.ts';
import { releaseOf } from '../../electron/addons/packages/release.ts';
import { choose } from '../../electron/addons/resolver/choose.ts';
import { parseRequest } from '../../electron/addons/resolver/request.ts';

/** The feed is `{ 'Id version': { Dependency: range } }`. */
export function situationOf(feed, requests, { site = {}, installed = [], ...options } = {}) {
  const releases = Object.entries(feed).map(([name, needs]) => {
    const [id, version] = name.split(' ');
    const dependencies = Object.entries(needs).map(([id, range]) => ({ id, range }));
    return releaseOf({ ...bareManifest(id, version), groups: [{ framework: null, dependencies }] }, 'net48');
  });
  releases.sort((a, b) => compareVersions(a.version, b.version));
  const byKey = Map.groupBy(releases, ({ key }) => key);
  const present = releases.filter((release) => installed.includes(nameOf(release)));
  return {
    requests: requests.map(parseRequest),
    offered: (key) => byKey.get(key) ?? [],
    installed: new Map(present.map((release) => [release.key, release])),
    kept: new Set(present.map(({ key }) => key)),
    site: new Map(Object.entries(site).map(([key, text]) => [key, { version: knownVersion(text) }])),
    prerelease: false,
    strategy: 'lowest',
    ...options,
  };
}

export const nameOf = ({ id, version }) => `${id} ${version.text}`;

/** The refusal of a situation, with its sentences, or null if it solves. */
export function refusalIn(situation) {
  try {
    choose(situation, [], () => {});
    return null;
  } catch (error) {
    if (!refusalOf(error)) throw error;
    return { ...refusalOf(error), sentences: error.message.split('\n') };
  }
}
