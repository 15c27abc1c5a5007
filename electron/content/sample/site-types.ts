import type { Random } from '#core/sample/random.ts';
import type { PropertySketch, TypeSketch } from './sketch.ts';

const tab = 'Content';

const PAGE_PROPERTIES: PropertySketch[] = [
  { name: 'Heading', kind: 'text', tab, required: true },
  { name: 'Introduction', kind: 'longText', tab },
  { name: 'MainBody', caption: 'Body text', kind: 'richText', tab },
  { name: 'PageImage', caption: 'Picture', kind: 'reference', tab, shared: true },
];

const SEARCH_PROPERTIES: PropertySketch[] = [
  { name: 'MetaTitle', caption: 'Title in search results', kind: 'text', tab: 'Search engines' },
  {
    name: 'NoIndex',
    caption: 'Hide from search engines',
    kind: 'boolean',
    tab: 'Search engines',
    shared: true,
  },
];

const TEASERS: PropertySketch = { name: 'Teasers', kind: 'contentArea', tab, shared: true };
const PRICE: PropertySketch = { name: 'Price', caption: 'Price (EUR)', kind: 'number', tab, shared: true };

export function siteTypes(random: Random) {
  const type = (name: string, displayName: string, properties: PropertySketch[]): TypeSketch => ({
    guid: random.guid(),
    name,
    displayName,
    properties,
  });
  const page = (name: string, displayName: string, ...more: PropertySketch[]): TypeSketch =>
    type(name, displayName, [...PAGE_PROPERTIES, ...more, ...SEARCH_PROPERTIES]);

  return {
    start: page('StartPage', 'Start page', TEASERS),
    section: page('SectionPage', 'Section', TEASERS),
    product: page('ProductPage', 'Product', PRICE),
    article: page('ArticlePage', 'Article'),
    standard: page('StandardPage', 'Standard page'),
    teaser: type('TeaserBlock', 'Teaser', PAGE_PROPERTIES.slice(0, 2)),
    image: type('ImageFile', 'Image', [{ name: 'Copyright', kind: 'text', tab, shared: true }]),
    folder: { ...type('SysContentFolder', 'Folder', []), guid: '52f8d1e9-6d87-4db6-a465-41890289fb78' },
  };
}
