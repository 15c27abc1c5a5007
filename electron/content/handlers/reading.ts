import type { Call, Handlers } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import { pageOf } from '#shared/channels/channel.ts';
import type { readingChannels } from '#shared/channels/content/reading.ts';
import { type ContentData, type ContentNode, MAX_SEARCH_HITS, SystemNodes } from '#shared/content/model.ts';
import { CodedError } from '#shared/errors.ts';
import { canRead, requireAccess } from '../access/access.ts';
import { ReadableTree } from '../access/readable-tree.ts';
import { listCategories, listLanguages, listTypes } from '../repository/catalogues.ts';
import { pictureDataUrl } from '../repository/files.ts';
import { childrenOf, findItem, findItemByGuid, type Item } from '../repository/items.ts';
import { listContent } from '../repository/listing.ts';
import { searchContent } from '../repository/search.ts';
import { findVersion, summarizeVersion, versionsOf } from '../repository/versions.ts';
import {
  describeContent,
  describeNode,
  requireView,
  type View,
  viewInLanguage,
} from '../repository/views.ts';
import { viewOfReference } from '../routing/references.ts';
import { resolveUrl } from '../routing/resolve.ts';

/** Items as they are stored. What the caller may not read is not there. */
export function readingHandlers({ site: db, paths }: Workspace): Handlers<typeof readingChannels> {
  function readable(view: View, { caller }: Call): View {
    requireAccess(db, caller, view.item, 'read');
    return view;
  }
  const contentOf = (view: View, call: Call): ContentData =>
    new ReadableTree(db, call.caller).content(describeContent(db, readable(view, call), call.now));

  return {
    'content.list': (_, { caller }) => listContent(db).filter(new ReadableTree(db, caller).has),
    'content.get': ({ key }, call) => contentOf(requireView(db, key), call),
    'content.find': ({ ref, language }, call) =>
      pageOf([contentOf(viewOfReference(db, ref, language, call.caller), call)]),

    'content.node': ({ key }, call) =>
      new ReadableTree(db, call.caller).node(
        describeNode(db, readable(requireView(db, key), call), call.now),
      ),
    'content.nodes': ({ language, ids, guids, parentId = SystemNodes.root.id, start, count }, call) => {
      const tree = new ReadableTree(db, call.caller);
      const nodeOf = (item: Item): ContentNode =>
        tree.node(describeNode(db, viewInLanguage(db, item, language), call.now));
      if (ids || guids) {
        const idsByGuid = (guids ?? []).flatMap((guid) => findItemByGuid(db, guid.toLowerCase())?.id ?? []);
        const wanted = [...new Set([...(ids ?? []), ...idsByGuid])].sort((a, b) => a - b);
        return pageOf(
          wanted
            .flatMap((id) => findItem(db, id) ?? [])
            .filter(tree.has)
            .map(nodeOf),
        );
      }
      const { childCount } = readable(requireView(db, { id: parentId }), call).item;
      const hidden = tree.hiddenChildrenOf(parentId).map(({ id }) => id);
      return {
        items: childrenOf(db, parentId, start, count, hidden).map(nodeOf),
        total: childCount - hidden.length,
      };
    },

    'content.versions': ({ contentId, language }, { caller }) =>
      pageOf(
        (canRead(db, caller, { id: contentId }) ? versionsOf(db, contentId) : [])
          .filter((version) => !language || !version.language || version.language === language)
          .map(summarizeVersion),
      ),
    'content.version': ({ id }, { caller }) => {
      const version = findVersion(db, id);
      if (version && canRead(db, caller, { id: version.itemId })) return summarizeVersion(version);
      throw new CodedError('not-found', `There is no version ${id}.`);
    },

    'content.search': ({ text, language, limit = MAX_SEARCH_HITS }, call) =>
      pageOf(searchContent(db, call, { text, language, limit })),
    'content.resolve': ({ url }, { now, caller }) => resolveUrl(db, url, now, caller),

    'content.types': () => pageOf(listTypes(db)),
    'content.categories': () => pageOf(listCategories(db)),
    'content.languages': () => pageOf(listLanguages(db).map((code) => ({ code }))),

    'content.picture': ({ hash }, { caller }) => {
      const dataUrl = new ReadableTree(db, caller).hasFile(hash) && pictureDataUrl(paths.blobs, hash);
      return pageOf(dataUrl ? [{ hash, dataUrl }] : []);
    },
  };
}
