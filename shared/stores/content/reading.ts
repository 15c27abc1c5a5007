import { compareSiblings, SystemNodes } from '../../content/model.ts';
import { store } from '../store.ts';

export const readingStores = {
  'epi.cms.contentdata': store({
    route: 'cms/contentdata',
    idProperty: 'key',
    query: 'content.find',
    get: 'content.get',
    put: 'content.save',
    databases: ['site'],
  }),
  'epi.cms.content.light': store({
    route: 'cms/contentstructure',
    idProperty: 'key',
    query: 'content.nodes',
    get: 'content.node',
    databases: ['site'],
    matches(node, { language, ids, guids, parentId = SystemNodes.root.id }) {
      if (language === undefined) return undefined;
      if (node.viewLanguage !== language) return false;
      if (ids || guids) return Boolean(ids?.includes(node.id) || guids?.includes(node.guid));
      return node.parentId === parentId;
    },
    compare: (a, b, { ids, guids }) => (ids || guids ? a.id - b.id : compareSiblings(a, b)),
  }),
  'epi.cms.contentversion': store({
    route: 'cms/contentversion',
    idProperty: 'id',
    query: 'content.versions',
    get: 'content.version',
    databases: ['site'],
    matches: (version, { contentId, language }) =>
      version.contentId === contentId && (!language || !version.language || version.language === language),
    compare: (a, b) => b.id - a.id,
  }),
  'epi.cms.category': store({
    route: 'cms/category',
    idProperty: 'id',
    query: 'content.categories',
    databases: ['site'],
    matches: () => true,
    compare: (a, b) => a.sortOrder - b.sortOrder || a.id - b.id,
  }),
  'epi.shell.metadata': store({
    route: 'shell/metadata',
    idProperty: 'id',
    query: 'content.types',
    databases: ['site'],
    matches: () => true,
    compare: (a, b) => a.id - b.id,
  }),
  'sitedeck.content.language': store({
    route: 'cms/language',
    idProperty: 'code',
    query: 'content.languages',
    databases: ['site'],
  }),
  'sitedeck.content.search': store({
    route: 'cms/search',
    idProperty: 'key',
    query: 'content.search',
    databases: ['site'],
  }),
  'sitedeck.content.picture': store({
    route: 'cms/picture',
    idProperty: 'hash',
    query: 'content.picture',
    databases: [],
  }),
};
