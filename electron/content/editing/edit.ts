import type { Database } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import {
  isEditable,
  type Obstacle,
  obstacleToEditing,
  obstacleToPublishing,
} from '#shared/content/editing.ts';
import type { ContentKey } from '#shared/content/keys.ts';
import type { ContentData } from '#shared/content/model.ts';
import { isPlainText } from '#shared/content/properties.ts';
import { CodedError } from '#shared/errors.ts';
import { makePrimary } from '../repository/branches.ts';
import { findType } from '../repository/catalogues.ts';
import { reorderItem } from '../repository/order.ts';
import {
  addVersion,
  overwriteVersion,
  propertiesOf,
  type Version,
  type VersionContent,
} from '../repository/versions.ts';
import { describeContent, requireView } from '../repository/views.ts';
import { announcingChanges, type EditingCall } from './announce.ts';

/** The version to change, and the state of it that the caller has seen. */
interface Target {
  key: ContentKey;
  etag: string;
}

interface Changes {
  name?: string;
  values?: Record<string, string>;
}

/** Saves into the draft, making one first if the version has been published. The segment never follows the name. */
export function saveContent(db: Database, input: Target & Changes, call: EditingCall): ContentData {
  const { version, content } = open(db, input, obstacleToEditing, call);
  const values = new Map(Object.entries(input.values ?? {}));
  for (const name of values.keys()) checkEditable(content, name);

  const stored = propertiesOf(db, version.id);
  const properties = stored.map((property) => {
    const value = values.get(property.name);
    return value === undefined || value === (property.value ?? '')
      ? property
      : { ...property, value: value || null };
  });
  const name = input.name ?? version.name;
  const isChanged = name !== version.name || properties.some((property, index) => property !== stored[index]);
  const status = isHistory(version) || version.status === 'Rejected' ? 'CheckedOut' : version.status;

  announcingChanges(db, version, call, () => {
    if (isChanged) write(db, version, { ...version, ...stampOf(call), name, properties, status }, true);
  });
  return describePrimary(db, content, call);
}

/** Makes a version the live one of its language. An earlier version is published as a copy. */
export function publishContent(db: Database, input: Target, call: EditingCall): ContentData {
  const { version, content } = open(db, input, obstacleToPublishing, call);
  checkRequiredValues(db, content);
  const now = call.now.toISOString();
  const published: VersionContent = {
    ...version,
    ...stampOf(call),
    status: 'Published',
    changedAt: now,
    startPublish: version.status === 'DelayedPublish' ? now : (version.startPublish ?? now),
    properties: propertiesOf(db, version.id),
  };
  announcingChanges(db, version, call, () => write(db, version, published, version.isLocal === 1));
  return describePrimary(db, content, call);
}

function open(
  db: Database,
  { key, etag }: Target,
  obstacleTo: (content: ContentData) => Obstacle | null,
  { now }: Pick<Call, 'now'>,
): { version: Version; content: ContentData } {
  const view = requireView(db, key);
  const content = describeContent(db, view, now);
  if (etag !== content.etag) {
    throw new CodedError(
      'conflict',
      `"${content.name}" has been changed by ${content.savedBy || 'someone else'} since you opened it.`,
      { etag: content.etag },
    );
  }
  const obstacle = obstacleTo(content);
  if (obstacle) throw new CodedError('conflict', `"${content.name}" ${explain(obstacle, content)}.`);
  return { version: view.version, content };
}

function explain(obstacle: Obstacle, { viewLanguage, languages }: ContentData): string {
  return {
    system: 'is a system node and cannot be changed',
    trashed: 'is in the trash and cannot be changed',
    untranslated: `does not exist in ${viewLanguage}, only in ${languages.map((each) => each.language).join(', ')}`,
    otherVersion: 'has another current version, and only that one can be edited',
    unversioned: 'is a folder, and folders are not published',
    published: 'is already published and has no changes',
  }[obstacle];
}

function checkEditable(content: ContentData, name: string): void {
  const property = content.properties.find((each) => each.name === name);
  if (property && isEditable(property, content)) return;
  let cause = `is shared by all languages. Change it in ${content.masterLanguage}`;
  if (!property) cause = `is not a property of "${content.name}"`;
  else if (!isPlainText(property)) cause = 'is not plain text and cannot be edited';
  throw new CodedError('invalid-input', `${name} ${cause}.`);
}

/** Only what the user is able to fill in can stand in the way. */
function checkRequiredValues(db: Database, content: ContentData): void {
  const blank = content.properties.filter((each) => isEditable(each, content) && !each.value?.trim());
  const missing = (findType(db, content.typeId)?.properties ?? [])
    .filter(({ name, required }) => required && blank.some((property) => property.name === name))
    .map(({ caption, name }) => caption ?? name);
  if (missing.length > 0) {
    throw new CodedError('conflict', `"${content.name}" cannot be published without ${missing.join(', ')}.`);
  }
}

function write(db: Database, version: Version, content: VersionContent, isLocal: boolean): void {
  let { id } = version;
  if (isHistory(version)) id = addVersion(db, version.itemId, content, true);
  else overwriteVersion(db, version, content, isLocal);
  makePrimary(db, version.itemId, id, content);
  reorderItem(db, version.itemId);
}

/** What visitors have seen is never changed afterwards. */
function isHistory({ status }: Version): boolean {
  return status === 'Published' || status === 'PreviouslyPublished';
}

function stampOf({ now, caller }: EditingCall): Pick<Version, 'savedAt' | 'savedBy'> {
  return { savedAt: now.toISOString(), savedBy: caller.name };
}

function describePrimary(db: Database, { id, viewLanguage }: ContentData, { now }: EditingCall): ContentData {
  return describeContent(db, requireView(db, { id, language: viewLanguage }), now);
}
