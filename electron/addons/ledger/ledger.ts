import { z } from 'zod';
import { explainSystemError } from '#core/failures.ts';
import type { ManualStep } from '#shared/addons/plan.ts';
import { parseRange } from '#shared/addons/range.ts';
import { parseVersion } from '#shared/addons/version.ts';
import { CodedError } from '#shared/errors.ts';
import type { Folder } from '../folders.ts';
import type { Manifest } from '../packages/manifest.ts';
import { type Release, releaseOf } from '../packages/release.ts';
import { readJson } from '../site/read-json.ts';
import { SiteFolder } from '../site/site-folder.ts';
import { sitePathSchema } from '../site/site-path.ts';
import { adoptedKeys } from './adopted.ts';

/** In the site, so that it follows when the site moves. IIS serves nothing from App_Data. */
export const LEDGER_FILE = 'App_Data/Sitedeck/ledger.json';

/** How a package lies in the site. */
const layoutSchema = z.discriminatedUnion('style', [
  // As Visual Studio installs it: content at its site-relative path, assemblies in bin.
  z.object({ style: z.literal('project') }),
  // As EPiServer 7's add-on store does: a folder of its own in `modules`, and a copy in `repository`.
  z.object({ style: z.literal('module'), modules: sitePathSchema, repository: sitePathSchema }),
]);

const dependencySchema = z.object({ id: z.string(), range: z.string().refine(parseRange) });
const manifestCore = z.object({
  id: z.string(),
  version: z.string().refine(parseVersion),
  title: z.string(),
  summary: z.string().optional(),
  description: z.string().optional(),
  releaseNotes: z.string().optional(),
  authors: z.string().optional(),
  tags: z.array(z.string()),
  icon: z.string().startsWith('data:').nullable(),
  groups: z.array(z.object({ framework: z.string().nullable(), dependencies: z.array(dependencySchema) })),
});

const manualStepSchema: z.ZodType<ManualStep> = z.looseObject({
  kind: z.enum(['transform', 'script', 'template', 'probing']),
  id: z.string(),
  file: z.string(),
});

const entrySchema = z.object({
  manifest: z.custom<Manifest>((value) => manifestCore.safeParse(value).success),
  /** Of the .nupkg that it came from. */
  sha256: z.string(),
  framework: z.string(),
  layout: layoutSchema,
  removalSteps: z.array(manualStepSchema),
  requested: z.boolean(),
  enabled: z.boolean(),
  hasConsolePart: z.boolean().optional(),
  installedAt: z.string(),
  installedBy: z.string(),
});

const fileSchema = z.object({
  path: sitePathSchema,
  /** Of the bytes that were written. Other bytes mean that someone has edited the file. */
  sha256: z.string(),
  /** Package keys. Two add-ons can bring the same file, which stays until the last of them goes. */
  owners: z.array(z.string()),
  /** The hash of an edit that the user has chosen to keep. */
  accepted: z.string().optional(),
});

const scaffoldingKind = z.enum(['folder', 'list']);

/** Once released, fields can only be added. */
const ledgerSchema = z.object({
  format: z.literal(1),
  packages: z.array(entrySchema),
  files: z.array(fileSchema),
  scaffolding: z.record(sitePathSchema, scaffoldingKind),
});

export type Layout = z.output<typeof layoutSchema>;
export type ModuleLayout = Extract<Layout, { style: 'module' }>;
export type OwnedFile = z.output<typeof fileSchema>;
export type InstalledRelease = Release & z.output<typeof entrySchema>;

/** What Sitedeck has put in one site. */
export interface Ledger {
  /** By key, in the order they were installed. */
  packages: Map<string, InstalledRelease>;
  /** By path in lower case. */
  files: Map<string, OwnedFile>;
  /** Folders and EPiServer's lists that the site did not have before. They go when they are empty. */
  scaffolding: Map<string, z.output<typeof scaffoldingKind>>;
}

/** A package that the site has since made its own is left out with its files, so that nothing touches them. */
export function readLedger(site: Folder): Ledger {
  const folder = new SiteFolder(site.path);
  const stored = readJson(folder.absolute(folder.spell(LEDGER_FILE)), ledgerSchema);
  const releases = stored?.packages.map((entry) => ({
    ...entry,
    ...releaseOf(entry.manifest, entry.framework),
  }));
  const adopted = stored ? adoptedKeys(folder, stored.files) : new Set();
  const files = stored?.files.filter(({ owners }) => !owners.some((key) => adopted.has(key)));
  return {
    packages: new Map(releases?.filter(({ key }) => !adopted.has(key)).map((each) => [each.key, each])),
    files: new Map(files?.map((file) => [file.path.toLowerCase(), file])),
    scaffolding: new Map(Object.entries(stored?.scaffolding ?? {})),
  };
}

export function readInstalled(site: Folder): Map<string, InstalledRelease> {
  return readLedger(site).packages;
}

/** For figures and links, which have to work without the ledger. Verifying says what is wrong with it. */
export function peekInstalled(site: Folder): Map<string, InstalledRelease> {
  try {
    return readInstalled(site);
  } catch (error) {
    if (error instanceof CodedError || explainSystemError(error)) return new Map();
    throw error;
  }
}

export function serializeLedger({ packages, files, scaffolding }: Ledger): Buffer {
  // The schema drops whatever is worked out on reading.
  const stored = ledgerSchema.parse({
    format: 1,
    packages: [...packages.values()],
    files: [...files.values()],
    scaffolding: Object.fromEntries(scaffolding),
  });
  return Buffer.from(`${JSON.stringify(stored, null, 2)}\n`);
}
