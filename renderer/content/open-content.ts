import { CONTENT_CONTEXT, type ContentKey, contentUri } from '#shared/content/keys.ts';
import type { ContentNode } from '#shared/content/model.ts';
import type { Context } from '#shared/context.ts';
import type { CallerData } from '#shell/context/context-service.ts';
import type { Shell } from '#shell/shell.ts';

/** What the main process's resolver puts in the data of a content context. */
export interface Selection {
  key: string;
  contentId: number;
  language: string;
}

export function selectionIn(context: Context | null | undefined): Selection | null {
  return context?.type === CONTENT_CONTEXT ? (context.data as unknown as Selection) : null;
}

/** The key of the version that is being worked on, whichever version the node shows. */
export function currentKeyOf({ id, viewLanguage }: ContentNode): ContentKey {
  return { id, language: viewLanguage };
}

export function openContent({ context }: Shell, key: ContentKey, callerData?: CallerData): void {
  context.request({ uri: contentUri(key) }, callerData);
}
