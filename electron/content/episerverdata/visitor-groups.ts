import type { Database } from '#core/database/database.ts';
import { childElement, childElements, textOf, type XmlElement, xmlElement } from '#core/files/xml.ts';
import type { ZipEntry } from '#core/files/zip.ts';
import { parseGuid } from '#shared/content/values.ts';
import { isCoded } from '#shared/errors.ts';
import { type StoredGroup, storedGroups, storeGroup } from '../personalization/groups.ts';
import { streamRecords } from './stream-xml.ts';

/** The entries that hold a site's stored objects, visitor groups among them. */
const STORED_OBJECTS_ENTRY = /(^|[\\/])handleddata[\\/]\d+\.xml$/i;

const GROUP_STORE = 'VisitorGroup';
const CLASSES = 'EPiServer.Personalization.VisitorGroups';
const ASSEMBLY = 'EPiServer.ApplicationModules';

/** A segment is Sitedeck's own and no criterion that a CMS could load, so it travels as a line of the notes. */
const SEGMENTS_LINE = /(?:^|\n)Sitedeck segments: ([\w ,-]+)$/;

/** What was made or changed here is left as it is. Content can do without groups, so a damaged entry only warns. */
export async function importVisitorGroups(
  db: Database,
  entries: ZipEntry[],
  fileName: string,
  warn: (text: string) => void,
): Promise<void> {
  const objects: XmlElement[] = [];
  for (const entry of entries.filter(({ name }) => STORED_OBJECTS_ENTRY.test(name))) {
    try {
      await streamRecords(entry.stream(), {
        source: `${fileName}, ${entry.name}`,
        rootName: 'objects',
        depth: 1,
        onRecord: (object) => object.attributes.storename?.startsWith(GROUP_STORE) && objects.push(object),
      });
    } catch (error) {
      if (!isCoded(error, 'invalid-file')) throw error;
      warn(`Visitor groups may be missing. ${error.message}`);
    }
  }
  const local = new Set(storedGroups(db).flatMap(({ id, isLocal }) => (isLocal ? id : [])));
  for (const group of readVisitorGroups(objects)) if (!local.has(group.id)) storeGroup(db, group);
}

function readVisitorGroups(objects: XmlElement[]): StoredGroup[] {
  const byId = new Map(objects.map((each) => [each.attributes.id, each]));
  return objects.flatMap((object) => {
    const id = object.attributes.storename === GROUP_STORE && parseGuid(object.attributes.id);
    if (!id) return [];
    const notes = valueIn(object, 'Notes');
    return {
      id,
      name: valueIn(object, 'Name').trim() || id,
      notes: notes.replace(SEGMENTS_LINE, ''),
      match: valueIn(object, 'CriteriaOperator').trim() === 'Any' ? 'any' : 'all',
      segmentIds: SEGMENTS_LINE.exec(notes)?.[1]?.split(', ') ?? [],
      siteCriteria: childElements(criteriaOf(object), 'value').map(({ attributes: { refId = '' } }) => ({
        id: refId,
        type: valueIn(byId.get(refId), 'TypeName').split(',')[0]?.split('.').at(-1) ?? '',
      })),
      isLocal: false,
    };
  });
}

/** Brings a package's `<objects>` in line with some groups. A group that it already describes is left as it is. */
export function writeVisitorGroups(root: XmlElement, groups: StoredGroup[]): void {
  const objects = childElements(root, 'object');
  const packaged = new Map(readVisitorGroups(objects).map((group) => [group.id, group]));
  const said = (group?: StoredGroup): string =>
    JSON.stringify([group?.name, group?.notes, group?.match, group?.segmentIds, group?.siteCriteria]);

  for (const group of groups.filter((each) => said(each) !== said(packaged.get(each.id)))) {
    const existing = objects.find(({ attributes }) => parseGuid(attributes.id) === group.id);
    const object = existing ?? blankObject(group.id);
    if (!existing) root.children.push(object);
    const segments = group.segmentIds.length > 0 && `Sitedeck segments: ${group.segmentIds.join(', ')}`;
    setValue(object, 'Name', 'System.String', group.name);
    setValue(object, 'Notes', 'System.String', [group.notes, segments].filter(Boolean).join('\n'));
    setValue(
      object,
      'CriteriaOperator',
      `${CLASSES}.CriteriaOperator, ${ASSEMBLY}`,
      group.match === 'any' ? 'Any' : 'All',
    );
    keepCriteria(object, new Set(group.siteCriteria.map(({ id }) => id)));
  }
}

function blankObject(id: string): XmlElement {
  const type = `${CLASSES}.VisitorGroup, ${ASSEMBLY}`;
  const object = xmlElement('object', { id, storename: GROUP_STORE, tablename: 'tblSystemBigTable', type });
  setValue(object, 'Id', 'EPiServer.Data.Identity, EPiServer.Data', id);
  return object;
}

function keepCriteria(object: XmlElement, ids: Set<string>): void {
  for (const list of [criteriaOf(object), childElement(object, 'references')]) {
    if (!list) continue;
    list.children = childElements(list).filter((each) =>
      ids.has(each.attributes.refId ?? textOf(each) ?? ''),
    );
  }
}

function criteriaOf(object: XmlElement): XmlElement | undefined {
  return childElement(propertyIn(object, 'Criteria'), 'collection');
}

function propertyIn(object: XmlElement | undefined, name: string): XmlElement | undefined {
  return childElements(object, 'property').find(({ attributes }) => attributes.name === name);
}

function valueIn(object: XmlElement | undefined, name: string): string {
  return textOf(propertyIn(object, name)) ?? '';
}

function setValue(object: XmlElement, name: string, type: string, value: string): void {
  const property = propertyIn(object, name);
  if (property) property.children = [value];
  else object.children.push(xmlElement('property', { name, type }, value));
}
