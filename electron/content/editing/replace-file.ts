import { createReadStream } from 'node:fs';
import { extname } from 'node:path';
import { type InputFile, invalidFile } from '#core/files/input-file.ts';
import type { Workspace } from '#core/workspace.ts';
import { obstacleToEditing } from '#shared/content/editing.ts';
import type { ContentData } from '#shared/content/model.ts';
import { CodedError } from '#shared/errors.ts';
import { storeBlob } from '../repository/blobs.ts';
import { registerFile } from '../repository/files.ts';
import { addressForNewFile } from '../structure/upload.ts';
import { announcingChanges, type EditingCall } from './announce.ts';
import { describePrimary, openTarget, type Target } from './open-target.ts';
import { writeDraft } from './write-draft.ts';

const SAME_FORMAT = new Map([
  ['.jpeg', '.jpg'],
  ['.tiff', '.tif'],
]);

/** The item keeps its name and its address, so the new file has to be of the same format. */
export async function replaceFile(
  { site: db, paths }: Workspace,
  target: Target,
  file: InputFile,
  call: EditingCall,
): Promise<ContentData> {
  const { content, version } = openTarget(db, call, target, 'edit', obstacleToEditing);
  if (content.kind !== 'media')
    throw new CodedError('invalid-input', `"${content.name}" is a ${content.kind}, and has no file.`);
  const format = formatOf(version.fileAddress ?? '');
  if (format && formatOf(file.name) !== format) {
    throw invalidFile(
      file.name,
      `only a ${format} file can replace "${content.name}". Upload this one beside it instead.`,
    );
  }
  const fileAddress = addressForNewFile(file);
  const hash = await storeBlob(paths.blobs, createReadStream(file.path), call);
  registerFile(db, fileAddress, { hash, bytes: file.size });
  announcingChanges(db, version, call, () =>
    writeDraft(db, call, content.id, version.language, { fileAddress }),
  );
  return describePrimary(db, content, call.now);
}

function formatOf(name: string): string {
  const extension = extname(name).toLowerCase();
  return SAME_FORMAT.get(extension) ?? extension;
}
