import type { ManualStep, Notice } from '#shared/addons/plan.ts';
import { CodedError } from '#shared/errors.ts';
import type { Layout, ModuleLayout } from '../ledger/ledger.ts';
import { nearest, parseFramework } from '../packages/framework.ts';
import { hasTag, type Manifest, Tags } from '../packages/manifest.ts';
import {
  appDataFolder,
  MODULES_BIN,
  PUBLIC_MODULES,
  protectedModulesIn,
  repositoryIn,
} from '../site/module-folders.ts';
import type { Site } from '../site/read-site.ts';
import { isOutsideData } from '../site/site-path.ts';
import { targetOf } from '../transforms/read-transforms.ts';

/** A file of a package and its place in the site. */
export interface Placement {
  /** Its path in the package; null for the .nupkg itself. */
  entry: string | null;
  path: string;
}

export interface Arrangement {
  layout: Layout;
  placements: Placement[];
  /** Each config transform, with the path in the site of the file that it is for. */
  transforms: Payload;
  manualSteps: ManualStep[];
  /** What will be left to do by hand when the package is removed. */
  removalSteps: ManualStep[];
  notices: Notice[];
}

type Payload = { entry: string; path: string }[];

/** Content that Visual Studio acts on instead of copying it. */
const NOT_COPIED = /\.(install\.xdt|uninstall\.xdt|transform|pp)$/i;

/** Says where each of a package's files goes. `entries` are its safe paths. */
export function arrange(manifest: Manifest, entries: string[], site: Site, framework: string): Arrangement {
  const { id, version } = manifest;
  const lib = filesIn('lib', entries);
  const assemblies = forFramework(lib, framework, isLibFramework);
  const content = forFramework(filesIn('content', entries), framework, isContentFramework) ?? [];
  const copied = content.filter(({ path }) => !NOT_COPIED.test(path));
  const layout = chooseLayout(manifest, content, site);

  const transforms = transformsIn(content, layout.style === 'module' ? `${layout.modules}/${id}/` : '');

  const reserved = [...copied, ...transforms].find(
    ({ path }) => layout.style === 'project' && isReserved(path),
  );
  if (reserved)
    throw new CodedError('invalid-file', `${id}: ${reserved.entry} would land among Sitedeck's own files.`);

  let placements: Placement[];
  if (layout.style === 'project') {
    placements = [...copied, ...below('bin', assemblies ?? [])];
  } else {
    const kept = `${layout.repository}/${id}.${version}`;
    placements = [
      ...below(`${layout.modules}/${id}`, [...copied, ...below('bin', lib)]),
      ...below(MODULES_BIN, assemblies?.filter(({ path }) => /\.dll$/i.test(path)) ?? []),
      { entry: null, path: keptPackageOf(layout, manifest) },
      ...entries.map((entry) => ({ entry, path: `${kept}/${entry}` })),
    ];
  }

  const hooks = [...content, ...filesIn('tools', entries)].map(({ entry }) => entry);
  const steps = (kind: ManualStep['kind'], pattern: RegExp): ManualStep[] =>
    hooks.filter((entry) => pattern.test(entry)).map((file) => ({ kind, id, file }));
  const lacksProbing =
    !site.config?.probesModulesBin && placements.some(({ path }) => path.startsWith(`${MODULES_BIN}/`));
  return {
    layout,
    // `_._` only marks a folder as empty on purpose.
    placements: placements.filter(({ path }) => !/(^|\/)_\._$/.test(path)),
    transforms,
    manualSteps: [
      ...steps('template', /^content\/.*\.pp$/i),
      ...steps('script', /^tools\/([^/]+\/)?(init|install)\.ps1$/i),
      ...(lacksProbing ? [{ kind: 'probing', id, file: site.config?.name ?? 'web.config' } as const] : []),
    ],
    removalSteps: steps('script', /^tools\/([^/]+\/)?uninstall\.ps1$/i),
    notices: [
      ...(lib.length > 0 && !assemblies ? [{ kind: 'noAssemblies', id, framework } as const] : []),
      ...(layout.style === 'module' && site.config?.installationMode === 'code'
        ? [{ kind: 'storeStyle', id } as const]
        : []),
    ],
  };
}

/** EPiServer's add-on store keeps the .nupkg itself too. */
export function keptPackageOf({ repository }: ModuleLayout, { id, version }: Manifest): string {
  return `${repository}/${id}.${version}/${id}.${version}.nupkg`;
}

/** A package's content shows which style it was made for. Tags are often wrong, so they come second. */
function chooseLayout(manifest: Manifest, content: Payload, site: Site): Layout {
  const isPublic = hasTag(manifest, Tags.publicModule);
  const isTagged = isPublic || hasTag(manifest, Tags.protectedModule);
  const isModule =
    content.some(({ path }) => /^module\.config$/i.test(path)) ||
    (!content.some(({ path }) => /^modules\//i.test(path)) &&
      (hasTag(manifest, Tags.systemModule) || (isTagged && usesAddonStore(site))));
  if (!isModule) return { style: 'project' };

  const appData = appDataFolder(site.config?.appData ?? null);
  if (appData === null) {
    throw new CodedError(
      'conflict',
      `${manifest.id} belongs in EPiServer's data folder, which web.config puts at ${site.config?.appData}. Only Windows can reach that path.`,
    );
  }
  const modules = isPublic ? PUBLIC_MODULES : protectedModulesIn(appData);
  return { style: 'module', modules, repository: repositoryIn(appData) };
}

function isReserved(path: string): boolean {
  return isOutsideData(path) || /^(\.sitedeck-|App_Data\/Sitedeck(\/|$))/i.test(path);
}

/** Installing from the admin interface was the default in EPiServer 7 only. */
function usesAddonStore({ config, brings }: Site): boolean {
  if (config?.installationMode) return config.installationMode === 'ui';
  return (brings.get('episerver.framework') ?? brings.get('episerver'))?.version.numbers[0] === 7;
}

/** A site has no use for app.config, and web.config is the site's wherever the rest of the content goes. */
function transformsIn(content: Payload, contentFolder: string): Payload {
  return content.flatMap(({ entry, path }) => {
    const target = targetOf(path);
    if (!target || /^app\.config$/i.test(target)) return [];
    return [{ entry, path: /^web\.config$/i.test(target) ? target : contentFolder + target }];
  });
}

function filesIn(folder: string, entries: string[]): Payload {
  return entries
    .filter((entry) => entry.toLowerCase().startsWith(`${folder}/`))
    .map((entry) => ({ entry, path: entry.slice(folder.length + 1) }));
}

function below(folder: string, files: Payload): Payload {
  return files.map(({ entry, path }) => ({ entry, path: `${folder}/${path}` }));
}

/** The files in the framework folder that fits best, else those in none; null if there are neither. */
function forFramework(
  files: Payload,
  siteFramework: string,
  isFramework: (folder: string, rest: string) => boolean,
): Payload | null {
  const sorted = files.map(({ entry, path }) => {
    const [, folder = '', rest] = /^([^/]+)\/(.+)$/.exec(path) ?? [];
    return rest && isFramework(folder, rest)
      ? { entry, path: rest, framework: folder.toLowerCase() }
      : { entry, path, framework: null };
  });
  const options = [...Map.groupBy(sorted, ({ framework }) => framework)].map(([framework, members]) => ({
    framework,
    members: members.map(({ entry, path }) => ({ entry, path })),
  }));
  return nearest(options, siteFramework)?.members ?? null;
}

/** Every folder in lib is a platform, known or not, except those with a language's resources. */
function isLibFramework(folder: string, rest: string): boolean {
  return parseFramework(folder) !== null || !/^[^/]+\.resources\.dll$/i.test(rest);
}

/** A bare number is a module's version here, not a framework's. */
function isContentFramework(folder: string): boolean {
  return /^(net|portable-)/i.test(folder) && parseFramework(folder) !== null;
}
