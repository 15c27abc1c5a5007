import type { Supervisor } from '#core/inspection.ts';
import type { Problem } from '#shared/addons/history.ts';
import { normalizeRange, satisfies } from '#shared/addons/range.ts';
import { describeProblem } from '#shared/addons/wording.ts';
import { english } from '../english.ts';
import { describeFault } from '../folders.ts';
import { type InstalledRelease, type Ledger, type OwnedFile, readLedger } from '../ledger/ledger.ts';
import type { SiteLocation } from '../site/location.ts';
import { packageListIn } from '../site/module-folders.ts';
import { readSite, type Site } from '../site/read-site.ts';
import type { SiteFolder } from '../site/site-folder.ts';
import { PACKAGE_LIST, XmlList } from '../site/xml-list.ts';
import { sha256At } from './hash.ts';
import { findLostConfigs, findLostSettings } from './lost-settings.ts';

type Finding = Omit<Problem, 'key' | 'message' | 'repairable' | 'detail'> & Partial<Pick<Problem, 'detail'>>;

const REPAIRABLE: Problem['kind'][] = ['missing', 'edited', 'unlisted', 'unconfigured'];

/** Compares a site with its ledger. `interruption` is why a change that was cut off cannot be ended. */
export function verifySite(location: SiteLocation, interruption: string | null, call: Supervisor): Problem[] {
  const findings = interruption
    ? [{ kind: 'interrupted', id: null, file: null, detail: interruption } as const]
    : orUnreadable(null, location.path, () => {
        const ledger = readLedger(location);
        return findFaults(readSite(location, ledger), ledger, call);
      });
  const problems = findings.map(({ detail = null, ...rest }): Problem => {
    const finding = { ...rest, detail };
    const message = describeProblem(finding, english);
    return {
      ...finding,
      message,
      key: `${finding.id} ${message}`,
      repairable: REPAIRABLE.includes(finding.kind),
    };
  });
  return [...new Map(problems.map((problem) => [problem.key, problem])).values()];
}

/** What is wrong with one of the ledger's files, with the hash of what is there. */
export function faultOf({ path, sha256, accepted }: OwnedFile, folder: SiteFolder) {
  const there = sha256At(folder.absolute(folder.spell(path)));
  if (there === null) return { kind: 'missing' } as const;
  return there === sha256 || there === accepted ? null : ({ kind: 'edited', there } as const);
}

/** EPiServer loads an add-on of its store only if its own list has it. */
export function isUnlisted({ id, version, layout }: InstalledRelease, folder: SiteFolder): boolean {
  if (layout.style !== 'module') return false;
  const path = packageListIn(layout.modules);
  return !new XmlList(PACKAGE_LIST, path, folder.readConfig(path)?.bytes).items.some(
    (item) => item.id?.toLowerCase() === id.toLowerCase() && item.version === version.text,
  );
}

function findFaults(site: Site, ledger: Ledger, call: Supervisor): Finding[] {
  const { folder, brings } = site;
  const ofFiles = [...ledger.files.values()].flatMap((file, done) => {
    call.progress({ step: 'checking', done, total: ledger.files.size });
    const ids = file.owners.map((key) => ledger.packages.get(key)?.id ?? key);
    return orUnreadable(ids[0] ?? null, file.path, () => {
      const fault = faultOf(file, folder);
      return fault ? ids.map((id) => ({ kind: fault.kind, id, file: file.path })) : [];
    });
  });
  const ofPackages = [...ledger.packages.values()].flatMap((release): Finding[] => {
    const { id, layout, dependencies } = release;
    const file = layout.style === 'module' ? packageListIn(layout.modules) : null;
    // What a site that cannot be read seems to lack would only mislead.
    if (site.problems.length > 0) return [];
    const unmet = dependencies.filter(({ key, range }) => {
      const present = brings.get(key) ?? ledger.packages.get(key);
      return !present || !satisfies(present.version, range);
    });
    return [
      ...orUnreadable(id, id, () => (isUnlisted(release, folder) ? [{ kind: 'unlisted', id, file }] : [])),
      ...unmet.map(
        (each): Finding => ({
          kind: 'unmet',
          id,
          file: null,
          detail: `${each.id} ${normalizeRange(each.range)}`,
        }),
      ),
    ];
  });
  const ofSettings = (): Finding[] => [
    ...findLostSettings(folder).flatMap(({ key, file }): Finding[] => {
      const id = ledger.packages.get(key)?.id;
      return id ? [{ kind: 'unconfigured', id, file }] : [];
    }),
    ...findLostConfigs(folder, ledger).map(
      (file): Finding => ({ kind: 'unreadable', id: null, file, detail: `${file}: the file is gone.` }),
    ),
  ];
  return [
    ...site.problems.map((detail): Finding => ({ kind: 'unreadable', id: null, file: null, detail })),
    ...ofFiles,
    ...ofPackages,
    ...(site.problems.length > 0 ? [] : orUnreadable(null, folder.root, ofSettings)),
  ];
}

/** One file that cannot be read hides no other problem. */
function orUnreadable(id: string | null, name: string, find: () => Finding[]): Finding[] {
  try {
    return find();
  } catch (error) {
    return [{ kind: 'unreadable', id, file: null, detail: describeFault(name, error) }];
  }
}
