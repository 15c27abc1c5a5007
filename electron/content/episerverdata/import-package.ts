import { createReadStream } from 'node:fs';
import type { Database } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import type { InputFile } from '#core/files/input-file.ts';
import { localName, type XmlElement } from '#core/files/xml.ts';
import { withZip, type ZipEntry, type ZipOptions } from '#core/files/zip.ts';
import type { Workspace } from '#core/workspace.ts';
import type { ImportReport } from '#shared/content/transfer.ts';
import type { Undoable } from '#shared/content/undo.ts';
import { CodedError, isCoded } from '#shared/errors.ts';
import { accessOf } from '../access/access.ts';
import { storeBlob } from '../repository/blobs.ts';
import { findFile, hashOf, registerFile } from '../repository/files.ts';
import { indexItems } from '../repository/indexes.ts';
import { findItemByGuid, type Item } from '../repository/items.ts';
import { AddressWatch } from '../routing/address-watch.ts';
import { noteAssetFolder } from '../structure/own-assets.ts';
import { undoable } from '../undo/undoable.ts';
import { noteAccessList, settleAccessLists } from './access-list.ts';
import { PackageArchive } from './archive.ts';
import { requireDestination } from './destination.ts';
import { Findings } from './findings.ts';
import { importLanguageSettings } from './language-settings.ts';
import { fileAddressOf, layoutOf } from './layout.ts';
import { mergeItem } from './merge-item.ts';
import { placeItems } from './place-items.ts';
import { type PackagedItem, readItem } from './read-item.ts';
import { streamRecords } from './stream-xml.ts';
import { TypeCatalogue } from './type-catalogue.ts';
import { importVisitorGroups } from './visitor-groups.ts';

const ZIP_OPTIONS: ZipOptions = {
  kind: 'an EPiServer package',
  maxEntries: 500_000,
  maxUnpackedBytes: 32 * 2 ** 30,
};
const MAX_LISTED_FAULTS = 200;
const CACHE_KB = 128_000;

interface Request {
  file: InputFile;
  /** The page or folder that takes the package's top items, if they are new. */
  destinationId?: number;
}

/** Imports an .episerverdata package as one step that can be undone. The caller's transaction makes it all or nothing. */
export function importPackage(
  workspace: Workspace,
  request: Request,
  call: Call,
): Promise<ImportReport & Undoable> {
  const { file } = request;
  // Several indexes are written in no order, and would outgrow the usual cache. The job's connection ends with it.
  workspace.site.pragma(`cache_size = -${CACHE_KB}`);
  const job = new PackageImport(workspace, request, call);
  return undoable(workspace.site, call, { action: 'import', subject: file.name }, () =>
    withZip(file, ZIP_OPTIONS, (entries) => job.run(entries)),
  );
}

class PackageImport {
  readonly #db: Database;
  readonly #blobFolder: string;
  readonly #file: InputFile;
  readonly #call: Call;
  readonly #types: TypeCatalogue;
  readonly #imported = new Set<number>();
  readonly #created = new Set<number>();
  readonly #unindexed = new Set<number>();
  readonly #destination: Item | undefined;
  readonly #may: ReturnType<typeof accessOf>;
  readonly #addresses: AddressWatch;
  readonly #findings: Findings;
  readonly #warn: Findings['warn'];
  /** Why items cannot be read. The import goes on to find them all, and is then refused. */
  readonly #faults: string[] = [];
  readonly #bytes = { done: 0, total: 0 };
  #topId: number | null = null;

  constructor({ site, paths }: Workspace, { file, destinationId }: Request, call: Call) {
    this.#db = site;
    this.#blobFolder = paths.blobs;
    this.#file = file;
    this.#call = call;
    this.#destination = destinationId ? requireDestination(site, call, destinationId) : undefined;
    this.#may = accessOf(site, call.caller);
    this.#addresses = new AddressWatch(site);
    this.#findings = new Findings(call.dryRun);
    this.#warn = this.#findings.warn;
    this.#types = new TypeCatalogue(site, this.#warn);
  }

  async run(entries: ZipEntry[]): Promise<ImportReport> {
    const { name, path, size } = this.#file;
    const { content, definitions } = layoutOf(entries, name);
    this.#bytes.total = entries.reduce((sum, entry) => sum + entry.size, size + (definitions?.size ?? 0));
    const fileHash = await hashOf(this.#counted(createReadStream(path)));
    const archive = new PackageArchive(this.#db, name, fileHash, this.#call);

    if (definitions) await this.#readDefinitions(definitions);
    for (const [position, entry] of entries.entries()) {
      const isBlob = entry !== content && !entry.isDirectory;
      archive.addEntry(position, entry.name, isBlob ? await this.#storeEntry(entry) : null);
    }
    archive.setOutline(await this.#readContent(content, archive));
    this.#refuseFaults();

    this.#call.progress({ step: 'checking', subject: name });
    indexItems(this.#db, [...this.#unindexed], this.#call.throwIfCancelled);
    this.#types.save();
    placeItems({
      db: this.#db,
      fileName: name,
      imported: this.#imported,
      created: this.#created,
      destination: this.#destination,
      warn: this.#warn,
      call: this.#call,
    });
    settleAccessLists(this.#db, this.#imported);
    await importVisitorGroups(this.#db, entries, name, this.#warn);
    if (this.#imported.size === 0) this.#warn('The package holds no content.');
    const addresses = this.#addresses.finish(this.#call);
    return { file: name, ...this.#findings.report(this.#db, this.#imported, addresses), topId: this.#topId };
  }

  async #readDefinitions(entry: ZipEntry): Promise<void> {
    const records: XmlElement[] = [];
    await streamRecords(this.#counted(entry.stream()), {
      source: `${this.#file.name}, ${entry.name}`,
      rootName: 'exportDefinition',
      depth: 3,
      keepsRecords: true,
      onRecord: (record) => records.push(record),
    });
    this.#types.defineAll(records);
  }

  async #storeEntry(entry: ZipEntry): Promise<string> {
    const hash = await storeBlob(this.#blobFolder, this.#counted(entry.stream()), this.#call);
    const address = fileAddressOf(entry.name);
    if (address) registerFile(this.#db, address, { hash, bytes: entry.size });
    return hash;
  }

  #readContent(entry: ZipEntry, archive: PackageArchive): Promise<XmlElement> {
    const source = `${this.#file.name}, ${entry.name}`;
    let position = 0;
    return streamRecords(this.#counted(entry.stream()), {
      source,
      rootName: 'export',
      depth: 2,
      onRecord: (record) => {
        const recordId = archive.addRecord(record);
        if (localName(record) !== 'TransferContentData') return;
        const item = this.#readItem(record, `${source}, item ${++position}`);
        if (item) this.#importItem(item, record, recordId);
      },
    });
  }

  #readItem(record: XmlElement, place: string): PackagedItem | null {
    try {
      return readItem(record, place, this.#warn);
    } catch (error) {
      if (!isCoded(error, 'invalid-file')) throw error;
      this.#faults.push(error.message);
      return null;
    }
  }

  #refuseFaults(): void {
    if (this.#faults.length === 0) return;
    const listed = this.#faults.slice(0, MAX_LISTED_FAULTS);
    const untold = this.#faults.length - listed.length;
    throw new CodedError(
      'invalid-file',
      [...listed, ...(untold > 0 ? [`${untold} more items cannot be read.`] : [])].join('\n'),
    );
  }

  #importItem(item: PackagedItem, record: XmlElement, recordId: number): void {
    const label = `"${item.master.name}" (${item.guid})`;
    const existing = findItemByGuid(this.#db, item.guid);
    if (existing && this.#imported.has(existing.id)) {
      if (existing.recordId !== recordId) {
        this.#warn(`${label} is in the package twice, with different values. The first was used.`);
      }
      return;
    }

    if (existing && !(this.#may(existing, 'read') && this.#may(existing, 'publish'))) {
      throw new CodedError(
        'forbidden',
        `${this.#file.name} holds ${label}, which ${this.#call.caller.name} may not publish here.`,
      );
    }

    if (existing && existing.kind !== 'system' && existing.recordId !== recordId) this.#addresses.start();
    const { id, fields } = mergeItem(
      this.#db,
      { ...item, typeId: this.#types.typeIdOf(item), recordId, record },
      existing,
      { warn: this.#warn, unindexed: this.#unindexed },
    );
    importLanguageSettings(this.#db, id, record);
    this.#imported.add(id);
    noteAccessList(this.#db, id, record);
    if (existing || item.assetFolderGuid) noteAssetFolder(this.#db, id, item.assetFolderGuid);
    if (item.kind !== 'system') this.#topId ??= id;
    const isNew = !existing || (existing.kind === 'system' && existing.recordId === null);
    if (isNew) this.#created.add(id);
    const { guid, kind, typeName: type, master } = item;
    const identity = { guid, name: master.name, kind, type };
    if (isNew) this.#findings.noteItem({ ...identity, action: 'created', fields: [] });
    else if (existing.recordId === recordId && fields.length === 0) this.#findings.noteItem(null);
    else this.#findings.noteItem({ ...identity, action: 'updated', fields });
    if (item.kind === 'media' && !findFile(this.#db, item.master.fileAddress)) {
      this.#warn(`The file of ${label} is missing from the package.`);
    }
  }

  async *#counted(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      this.#bytes.done += chunk.length;
      this.#call.progress({ step: 'reading', subject: this.#file.name, ...this.#bytes });
      yield chunk;
    }
  }
}
