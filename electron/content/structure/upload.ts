import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { extname } from 'node:path';
import type { Call } from '#core/feature.ts';
import { type InputFile, invalidFile } from '#core/files/input-file.ts';
import type { Workspace } from '#core/workspace.ts';
import { name as nameField } from '#shared/channels/content/fields.ts';
import { MAX_MEDIA_BYTES } from '#shared/content/structure.ts';
import { bareGuid } from '#shared/content/values.ts';
import { accessOf } from '../access/access.ts';
import { storeBlob } from '../repository/blobs.ts';
import { registerFile } from '../repository/files.ts';
import type { Item } from '../repository/items.ts';
import { requireItem } from '../repository/views.ts';
import { createItem } from './create.ts';
import { mediaTypeFor } from './default-type.ts';
import { freeName } from './free-name.ts';

/** Adds a file to a folder. As in the CMS it is published at once, if the caller may publish there. */
export async function uploadMedia(
  { site: db, paths }: Workspace,
  call: Call,
  parentId: number,
  file: InputFile,
): Promise<Item> {
  const fileAddress = addressForNewFile(file);
  // A Mac spells the accents of file names as characters of their own.
  const { data: name, error } = nameField.safeParse(file.name.normalize());
  if (error) throw invalidFile(file.name, `this cannot be a name. ${error.issues[0]?.message}.`);

  const mayPublish =
    call.caller.permissions.includes('content.publish') &&
    accessOf(db, call.caller)(requireItem(db, parentId), 'publish');
  const item = createItem(db, call, {
    parentId,
    kind: 'media',
    typeId: mediaTypeFor(db, name).id,
    name: freeName(db, parentId, '', name, extname(name)),
    language: '',
    fileAddress,
    isPublished: mayPublish,
  });
  const hash = await storeBlob(paths.blobs, createReadStream(file.path), call);
  registerFile(db, fileAddress, { hash, bytes: file.size });
  return item;
}

/** Refuses a file that is too large. */
export function addressForNewFile(file: InputFile): string {
  if (file.size > MAX_MEDIA_BYTES) {
    throw invalidFile(file.name, `a media file can have ${MAX_MEDIA_BYTES / 2 ** 30} GB at most.`);
  }
  const extension = /^\.[a-z0-9]+$/.exec(extname(file.name).toLowerCase())?.[0] ?? '';
  return `default/${bareGuid(randomUUID())}/${bareGuid(randomUUID())}${extension}`;
}
