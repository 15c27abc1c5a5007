import { keyOf } from '#shared/addons/package.ts';
import type { LintProblem } from '#shared/channels/addons/lint.ts';
import type { Catalog } from '../feeds/catalog.ts';
import { hasTag, type Manifest, Tags } from '../packages/manifest.ts';

const KNOWN_VENDORS =
  /^(system|microsoft|episerver|newtonsoft|castle|log4net|nlog|structuremap|autofac|dotnetopenauth|lucene)(\.|$)/i;
const KNOWN_FRAMEWORKS =
  /\/(jquery|jquery[.-]ui|angular|react|react-dom|vue|knockout|backbone|bootstrap|lodash|underscore|moment|modernizr)([.-][\d.]+)?(\.min)?\.js$/i;

/** Prefixes that their makers use beside their own names. */
const MAKERS = new Map([
  ['system', 'microsoft'],
  ['mediachase', 'episerver'],
]);

/** The names of the assemblies that a site would load. Translations are not counted. */
export function assembliesIn(paths: string[]): Map<string, string> {
  const loaded = paths.filter((path) => /^(lib|content)\/.*(?<!\.resources)\.dll$/i.test(path));
  return new Map(loaded.map((path) => [path.slice(path.lastIndexOf('/') + 1, -'.dll'.length), path]));
}

export function checkBundling(manifest: Manifest, paths: string[], catalog: Catalog): LintProblem[] {
  // Wrapping someone else's component is what such a package is for.
  if (hasTag(manifest, Tags.dependency)) return [];
  const assemblies = assembliesIn(paths);
  const isByAuthors = (name: string): boolean =>
    catalog.releasesOf(keyOf(name)).some((other) => other.manifest.authors === manifest.authors);
  const foreign = [...assemblies].filter(([name]) => !isNamedAfter(name, manifest) && !isByAuthors(name));
  // If no assembly has the package's name, one of them must still be its own.
  const hasOwn = foreign.length < assemblies.size;
  const bundled = foreign.filter(
    ([name]) => hasOwn || KNOWN_VENDORS.test(name) || catalog.releasesOf(keyOf(name)).length > 0,
  );
  const scripts = new Map(
    paths.flatMap((path) => {
      const name = /^content\//i.test(path) && KNOWN_FRAMEWORKS.exec(path)?.[1]?.toLowerCase();
      return name && !lettersOf(manifest.id).includes(lettersOf(name)) ? [[name, path] as const] : [];
    }),
  );
  return [
    ...bundled.map(
      ([name, path]): LintProblem => ({
        rule: 'bundled-assembly',
        message: `${path} looks like a third party's assembly. A site can load only one version of it: depend on a package that holds ${name} instead.`,
      }),
    ),
    ...[...scripts].map(
      ([name, path]): LintProblem => ({
        rule: 'bundled-script',
        message: `${path} looks like a copy of ${name}. Two versions on one page can clash: depend on a package that holds it instead.`,
      }),
    ),
  ];
}

/** An assembly's first word is its maker's, or else it shares its last word with the package. */
function isNamedAfter(assembly: string, { id, authors }: Manifest): boolean {
  const [first = '', ...rest] = assembly.split('.').map(lettersOf);
  const maker = MAKERS.get(first) ?? first;
  if (id.toLowerCase().startsWith(`${first}.`)) return true;
  const words = id.split('.').map(lettersOf);
  const [idMaker = ''] = words;
  if (lettersOf(`${id}${authors}`).includes(maker) || (idMaker.length > 2 && maker.startsWith(idMaker)))
    return true;
  const last = rest.at(-1) ?? '';
  return !KNOWN_VENDORS.test(assembly) && words.at(-1) === last;
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}
