import { inspectFile } from '#core/files/input-file.ts';
import { satisfies } from '#shared/addons/range.ts';
import type { LintProblem } from '#shared/channels/addons/lint.ts';
import type { Catalog, OfferedRelease } from '../feeds/catalog.ts';
import { type Archive, withArchive } from '../packages/archive.ts';
import { type Dependency, releaseOf } from '../packages/release.ts';
import { assembliesIn } from './bundling.ts';

/** Follows the dependencies through the feeds, by the lowest versions that fit, as an install does. */
export async function checkDependencies(
  archive: Archive,
  catalog: Catalog,
  framework: string,
): Promise<LintProblem[]> {
  const own = releaseOf(archive.manifest, framework);
  const lowest = ({ key, range }: Dependency): OfferedRelease | undefined =>
    catalog.releasesOf(key).find(({ version }) => satisfies(version, range));

  /** Everything below a dependency, each with the ids that lead to it. */
  function chainsFrom(start: Dependency): Map<string, string[]> {
    const reached = new Map([[start.key, { dependency: start, chain: [start.id] }]]);
    for (const { dependency, chain } of reached.values()) {
      if (dependency.key === own.key) continue;
      for (const next of lowest(dependency)?.dependencies ?? []) {
        if (!reached.has(next.key)) reached.set(next.key, { dependency: next, chain: [...chain, next.id] });
      }
    }
    return new Map([...reached].map(([key, { chain }]) => [key, chain]));
  }

  const below = own.dependencies.map(chainsFrom);
  const problems = below.flatMap((chains): LintProblem[] => {
    const chain = chains.get(own.key);
    if (!chain) return [];
    return [
      {
        rule: 'circular-dependency',
        message: `The package depends on itself: ${[own.id, ...chain].join(' → ')}.`,
      },
    ];
  });

  const repeated = own.dependencies.flatMap((dependency) => {
    const chain = below.map((chains) => chains.get(dependency.key) ?? []).find(({ length }) => length > 1);
    return chain && dependency.key !== own.key ? [{ dependency, chain }] : [];
  });
  const code = repeated.length > 0 ? await readAssemblies(archive) : [];
  for (const { dependency, chain } of repeated) {
    const names = [dependency.id, ...(await assemblyNamesOf(lowest(dependency)))];
    // Metadata holds the name of each assembly that is referred to, as a string that ends in a zero byte.
    if (names.some((name) => code.some((bytes) => bytes.includes(`${name}\0`)))) continue;
    problems.push({
      rule: 'indirect-dependency',
      message: `${dependency.id} comes along anyway (${chain.join(' → ')}), and no assembly of the package refers to it. List it only if the package itself uses it.`,
    });
  }
  return problems;
}

async function readAssemblies({ files }: Archive): Promise<Buffer[]> {
  const paths = new Set(assembliesIn([...files.keys()]).values());
  const contents: Buffer[] = [];
  for (const [path, entry] of files) if (paths.has(path)) contents.push(await entry.read());
  return contents;
}

async function assemblyNamesOf(release: OfferedRelease | undefined): Promise<string[]> {
  return release
    ? withArchive(inspectFile(release.file.path, release.file.name), ({ files }) => [
        ...assembliesIn([...files.keys()]).keys(),
      ])
    : [];
}
