import { contextUri } from '../context.ts';

export const CONTENT_CONTEXT = 'epi.cms.contentdata';

/** The language of a workspace that has none yet. */
export const DEFAULT_LANGUAGE = 'en';

export const LANGUAGE_CODE = /^[a-z]{2,8}(-[a-z0-9]{1,8}){0,4}$/i;

/** Names one view of an item: `5` is its master language, `5@sv` Swedish, `5_135` one version. */
export interface ContentKey {
  id: number;
  versionId?: number;
  language?: string;
}

export function formatKey({ id, versionId, language }: ContentKey): string {
  if (versionId !== undefined) return `${id}_${versionId}`;
  return language === undefined ? String(id) : `${id}@${language}`;
}

export function parseKey(text: string): ContentKey | null {
  const [, id, versionId, language] = /^(\d{1,15})(?:_(\d{1,15})|@(.+))?$/.exec(text) ?? [];
  if (!id) return null;
  if (versionId) return { id: Number(id), versionId: Number(versionId) };
  if (!language) return { id: Number(id) };
  return LANGUAGE_CODE.test(language) ? { id: Number(id), language: canonicalLanguage(language) } : null;
}

export function contentUri({ id, versionId, language }: ContentKey): string {
  return contextUri(CONTENT_CONTEXT, formatKey({ id, versionId }), language ? { language } : {});
}

/** One spelling for a code, whatever its letter case: `en-GB`, `zh-Hant`. */
export function canonicalLanguage(code: string): string {
  return code
    .toLowerCase()
    .replace(/-[a-z]{2}\b/g, (region) => region.toUpperCase())
    .replace(/-[a-z](?=[a-z]{3}\b)/g, (script) => script.toUpperCase());
}
