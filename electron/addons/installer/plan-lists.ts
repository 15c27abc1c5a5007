import { randomUUID } from 'node:crypto';
import { posix } from 'node:path';
import type { PlannedFile } from '#shared/addons/plan.ts';
import type { Layout, Ledger, ModuleLayout } from '../ledger/ledger.ts';
import type { Release } from '../packages/release.ts';
import { packageListIn } from '../site/module-folders.ts';
import type { SiteFolder } from '../site/site-folder.ts';
import { type ListShape, PACKAGE_LIST, REPOSITORY_LIST, XML_DECLARATION, XmlList } from '../site/xml-list.ts';

export interface ListOperation extends PlannedFile {
  /** Null removes the file. */
  bytes: Buffer | null;
}

interface Relisting {
  before: { id: string; layout: Layout } | null;
  after: { release: Release; layout: Layout } | null;
}

/** Brings the files in which EPiServer's add-on store keeps its books in line with a change. */
export function planLists(changes: Relisting[], folder: SiteFolder, ledger: Ledger): ListOperation[] {
  const lists = new Map<string, { list: XmlList; original: Buffer | undefined }>();
  function open(shape: ListShape, location: string): XmlList {
    const path = folder.spell(location);
    let opened = lists.get(path);
    if (!opened) {
      const original = folder.readConfig(path)?.bytes;
      opened = { list: new XmlList(shape, path, original), original };
      lists.set(path, opened);
    }
    return opened.list;
  }
  const isOurs = (path: string): boolean => ledger.scaffolding.has(folder.spell(path));

  const touched = new Map<string, ModuleLayout>();
  function packagesOf(layout: Layout): XmlList | null {
    if (layout.style !== 'module') return null;
    touched.set(layout.modules, layout);
    return open(PACKAGE_LIST, packageListIn(layout.modules));
  }
  for (const { before, after } of changes) {
    if (before) packagesOf(before.layout)?.remove(before.id);
    if (after) packagesOf(after.layout)?.add({ id: after.release.id, version: after.release.version.text });
  }

  const operations: ListOperation[] = [];
  for (const { modules, repository } of touched.values()) {
    const packageList = packageListIn(modules);
    const repositories = open(REPOSITORY_LIST, `${repository}/repositories.config`);
    const reference = posix.relative(`/${repository}`, `/${packageList}`).replaceAll('/', '\\');
    const identity = folder.spell(`${modules}/repository.config`);
    const hasIdentity = folder.find(identity) !== null;

    if (open(PACKAGE_LIST, packageList).items.length > 0) {
      if (!repositories.has(reference)) repositories.add({ path: reference });
      if (!hasIdentity) {
        const bytes = Buffer.from(`${XML_DECLARATION}<repository id="${randomUUID()}" />\r\n`);
        operations.push({ path: identity, action: 'add', bytes });
      }
    } else {
      if (isOurs(packageList)) repositories.remove(reference);
      if (hasIdentity && isOurs(identity)) operations.push({ path: identity, action: 'remove', bytes: null });
    }
  }

  for (const [path, { list, original }] of lists) {
    if (list.items.length === 0 && (!original || isOurs(path))) {
      if (original) operations.push({ path, action: 'remove', bytes: null });
    } else if (!original?.equals(list.bytes)) {
      operations.push({ path, action: original ? 'replace' : 'add', bytes: list.bytes });
    }
  }
  return operations;
}
