import type { ContentKey } from '#shared/content/keys.ts';
import type { ContentVersion } from '#shared/content/model.ts';

/** The primary version opens without its number, so that the editor follows it as it is saved. */
export function keyToOpen({ id, contentId, language, isPrimary }: ContentVersion): ContentKey {
  return { id: contentId, versionId: isPrimary ? undefined : id, language: language ?? undefined };
}
