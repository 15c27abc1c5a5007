import { type InputFile, inspectFile } from '#core/files/input-file.ts';
import { keyOf } from '#shared/addons/package.ts';
import type { Notice, PlannedFile, PlanStep } from '#shared/addons/plan.ts';
import { compareVersions } from '#shared/addons/version.ts';
import { CodedError, isCoded } from '#shared/errors.ts';
import type { Supervisor } from '../feeds/scan.ts';
import { requireFolder } from '../folders.ts';
import type { InstalledRelease } from '../ledger/ledger.ts';
import { withArchive } from '../packages/archive.ts';
import type { Scope } from '../scope.ts';
import { sha256Of, sha256OfFile } from './hash.ts';
import { keptPackageOf } from './layout.ts';
import { mendSettings } from './lost-settings.ts';
import { withLedger } from './plan-ledger.ts';
import { planLists } from './plan-lists.ts';
import {
  type Content,
  completePlan,
  describeWrite,
  type SiteChange,
  type Write,
  writeOf,
} from './site-change.ts';
import { faultOf, isUnlisted } from './verify.ts';

interface RepairOptions {
  /** Default: every add-on. */
  id?: string;
  /** Takes edited files as they are, where they would else be restored. */
  keepEdited: boolean;
}

/** Restores what is missing or changed, from any copy of the package that has the very bytes. */
export async function planRepair(
  scope: Scope,
  options: RepairOptions,
  call: Supervisor,
): Promise<SiteChange> {
  const { folder, location } = scope.site;
  if (!location.isOwn) requireFolder(location.path);
  const ledger = {
    ...scope.ledger,
    files: new Map(scope.ledger.files),
    scaffolding: new Map(scope.ledger.scaffolding),
  };
  const releases = [...ledger.packages.values()].filter(
    ({ key }) => !options.id || key === keyOf(options.id),
  );
  if (options.id && releases.length === 0) {
    throw new CodedError('not-found', `Sitedeck has not installed ${options.id} in ${location.path}.`);
  }

  const writes = new Map<string, Write>();
  const filesOf = new Map<InstalledRelease, PlannedFile[]>();
  const notices: Notice[] = [];
  const unlisted = releases.filter((release) => isUnlisted(release, folder));
  for (const [done, release] of releases.entries()) {
    const { id, key, version } = release;
    call.progress({ step: 'checking', subject: id, done, total: releases.length });
    const files: PlannedFile[] = [];
    let contents: Map<string, Content> | undefined;
    for (const [fileKey, file] of ledger.files) {
      const fault = file.owners.includes(key) && !writes.has(fileKey) && faultOf(file, folder);
      if (!fault) continue;
      const path = folder.spell(file.path);
      if (fault.kind === 'edited' && options.keepEdited) {
        ledger.files.set(fileKey, { ...file, accepted: fault.there });
        files.push({ path, action: 'keep' });
        continue;
      }
      contents ??= await contentsOf(release, scope, call);
      const content = contents.get(file.sha256);
      if (content) {
        writes.set(fileKey, { path, content });
        files.push(describeWrite({ path, content }, folder));
        if (fault.kind === 'edited') notices.push({ kind: 'editLost', id, file: path });
      } else {
        notices.push({ kind: 'noSource', id, version: version.text, file: path });
      }
    }
    if (files.length > 0) filesOf.set(release, files);
  }

  // A web.config that cannot be read must not keep the files from being mended.
  const settings =
    scope.site.problems.length > 0
      ? null
      : mendSettings(folder, {
          releases,
          keepEdited: options.keepEdited,
          isRestored: (path) => writes.has(path),
        });
  for (const write of settings?.files ?? []) {
    const key = write.path.toLowerCase();
    const owned = ledger.files.get(key);
    if (owned) ledger.files.set(key, { ...owned, accepted: write.content?.sha256 });
    writes.set(key, write);
  }

  const relisted = unlisted.map((release) => ({
    before: release,
    after: { release, layout: release.layout },
  }));
  const books = [
    ...planLists(relisted, folder, ledger).map(({ path, bytes }) => writeOf(path, bytes)),
    ...(settings?.records ?? []),
  ];
  const steps = releases
    .filter((release) => filesOf.has(release) || unlisted.includes(release) || settings?.mended.has(release))
    .map((release) => stepOf(release, filesOf.get(release) ?? []));
  const lists = books.map((write) => describeWrite(write, folder));
  return {
    folder,
    plan: completePlan(folder, { steps, lists, notices, configs: settings?.differences ?? [] }, null),
    ...withLedger([...writes.values(), ...books], ledger, folder),
    rollbackSteps: [],
  };
}

function stepOf({ id, version, manifest: { title } }: InstalledRelease, files: PlannedFile[]): PlanStep {
  const subject = { id, version: version.text, title, from: null };
  return { action: 'repair', ...subject, reason: 'damaged', neededBy: [], modules: [], files };
}

/** Everything in the copies of a package that can be found, by hash. */
async function contentsOf(release: InstalledRelease, { catalog, site }: Scope, call: Supervisor) {
  const { key, version, layout, manifest } = release;
  const kept = layout.style === 'module' ? site.folder.find(keptPackageOf(layout, manifest)) : null;
  const offered = catalog.releasesOf(key).find((each) => compareVersions(each.version, version) === 0);
  const contents = new Map<string, Content>();
  async function index(file: InputFile): Promise<void> {
    const whole = await sha256OfFile(file.path);
    contents.set(whole, { sha256: whole, file, entry: null });
    await withArchive(file, async ({ files }) => {
      for (const [entry, zipped] of files) {
        call.throwIfCancelled();
        const sha256 = await sha256Of(zipped.stream());
        contents.set(sha256, { sha256, file, entry });
      }
    });
  }
  for (const path of [kept && site.folder.absolute(kept), offered?.file.path]) {
    try {
      if (path) await index(inspectFile(path, `${manifest.id}.${manifest.version}.nupkg`));
    } catch (error) {
      // A copy may be as damaged as the files that it is to mend.
      if (!isCoded(error, 'invalid-file')) throw error;
    }
  }
  return contents;
}
