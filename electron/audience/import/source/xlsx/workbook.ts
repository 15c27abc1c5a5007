import { posix } from 'node:path';
import { invalidFile } from '#core/files/input-file.ts';
import { childElement, childElements, localName, type XmlElement } from '#core/files/xml.ts';
import type { ZipEntry } from '#core/files/zip.ts';
import { tooLarge } from '../../notes.ts';
import type { Scratch } from '../scratch.ts';
import { readFormats, richText } from './cells.ts';
import { readPart } from './read-part.ts';
import { type Sheet, spoolSheet } from './sheet.ts';

const WORKBOOK_PART = 'xl/workbook.xml';
/** The one part that is held in memory, since any cell may refer to any of its texts. */
const MAX_STRINGS_BYTES = 512 * 1024 ** 2;

export function isWorkbook(entries: ZipEntry[]): boolean {
  return entries.some(({ name }) => partName(name) === WORKBOOK_PART);
}

/** Reads each sheet of an XLSX workbook into a scratch file of rows. */
export async function readWorkbook(name: string, entries: ZipEntry[], scratch: Scratch): Promise<Sheet[]> {
  const parts = new Map(entries.map((entry) => [partName(entry.name), entry]));
  const read = async (path: string | undefined): Promise<XmlElement | undefined> => {
    const entry = parts.get(path ?? '');
    return entry && readPart(name, entry, scratch);
  };
  const workbook = await read(WORKBOOK_PART);
  const links = childElements(await read('xl/_rels/workbook.xml.rels')).map(({ attributes }) => ({
    id: attributes.Id,
    kind: posix.basename(attributes.Type ?? ''),
    path: partName(posix.resolve('/xl', attributes.Target ?? '')),
  }));
  const linksById = Map.groupBy(links, ({ id }) => id);
  const pathOf = (wanted: string): string | undefined => links.find(({ kind }) => kind === wanted)?.path;
  function required(path: string | undefined, what: string): ZipEntry {
    const entry = parts.get(path ?? '');
    if (!entry) throw invalidFile(name, `the workbook is damaged: it lacks ${what}.`);
    return entry;
  }

  const stringsPath = pathOf('sharedStrings');
  const context = {
    strings: stringsPath ? await readStrings(name, required(stringsPath, 'its texts'), scratch) : [],
    formats: readFormats(await read(pathOf('styles'))),
    is1904: /^(1|true)$/.test(childElement(workbook, 'workbookPr')?.attributes.date1904 ?? ''),
  };
  const sheets: Sheet[] = [];
  const used = new Set<ZipEntry>();
  for (const { attributes } of childElements(childElement(workbook, 'sheets'))) {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const link = linksById.get(id)?.[0];
    if (link && link.kind !== 'worksheet') continue;
    const entry = required(link?.path, `the sheet ${attributes.name}`);
    // One part could otherwise be read a million times over.
    if (used.has(entry))
      throw invalidFile(name, `the workbook is damaged: two sheets are both ${entry.name}.`);
    used.add(entry);
    const sheet = await spoolSheet(`${name}/${attributes.name}`, entry, context, scratch);
    sheets.push({ ...sheet, isHidden: /hidden/i.test(attributes.state ?? '') });
  }
  return sheets;
}

async function readStrings(name: string, entry: ZipEntry, scratch: Scratch): Promise<string[]> {
  if (entry.size > MAX_STRINGS_BYTES)
    throw tooLarge(name, `its texts take more than ${MAX_STRINGS_BYTES / 1024 ** 2} MB. Save it as CSV.`);
  const strings: string[] = [];
  await readPart(
    name,
    entry,
    scratch,
    (element) => localName(element) === 'si' && strings.push(richText(element)) > 0,
  );
  return strings;
}

function partName(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}
