import { t } from 'i18next';
import { File } from 'lucide-react';
import { contentUri } from '#shared/content/keys.ts';
import type { SearchProvider } from '#shell/palette/search.ts';
import type { Shell } from '#shell/shell.ts';
import { currentKeyOf, selectionIn } from './open-content.ts';

/** Finds content by its words, or by a pasted address. */
export function contentSearch({ stores, context }: Shell): SearchProvider {
  return {
    title: () => t('content:title'),
    icon: File,
    permission: 'content.read',
    async search(text) {
      if (/^(~?\/|https?:\/\/)/i.test(text)) {
        const { items } = await stores.get('epi.shell.context').query({ url: text }).read();
        return items.map(({ uri, name, previewUrl }) => ({
          uri,
          title: name,
          detail: previewUrl ?? undefined,
        }));
      }
      const language = selectionIn(context.currentContext)?.language;
      const { items } = await stores.get('sitedeck.content.search').query({ text, language }).read();
      return items.map((hit) => ({
        uri: contentUri(currentKeyOf(hit)),
        title: hit.name,
        detail: hit.excerpt
          ? hit.excerpt.before + hit.excerpt.match + hit.excerpt.after
          : (hit.url ?? hit.type),
      }));
    },
  };
}
