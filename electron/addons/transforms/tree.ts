import { parseXml } from '#core/files/xml.ts';

/**
 * XML that prints back to the very text it was read from. Each part owns the white space before
 * it, its `lead`, so that taking an added part out again leaves no trace.
 */
export type Part = Element | Leaf;

export interface Leaf {
  /** A `note` is a comment or a processing instruction. */
  kind: 'text' | 'note';
  lead: string;
  raw: string;
}

export interface Attribute {
  lead: string;
  name: string;
  /** From the end of the name to the closing quote. */
  raw: string;
  value: string;
}

/** The document itself is an element without a name or a parent. */
export interface Element {
  kind: 'element';
  lead: string;
  name: string;
  attributes: Attribute[];
  /** The white space that ends the start tag. */
  gap: string;
  children: Part[];
  /** The white space before the end tag. */
  tail: string;
  /** Empty for an element that closes itself. */
  endTag: string;
  parent: Element | null;
  /** Where it began in the text that was read. */
  offset: number;
}

const TOKEN = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?]]>|<(?:[^>"']+|"[^"]*"|'[^']*')*>|[^<]+/gs;
const ATTRIBUTE = /(\s+)([^\s=]+)(\s*=\s*(?:"([^"]*)"|'([^']*)'))/gy;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** `source` names the file in messages. */
export function parseTree(text: string, source: string): Element {
  // What follows may take the text for well-formed, shallow and free of a DOCTYPE.
  parseXml(text, source);
  const document = newElement('', null);
  let open = document;
  let lead = '';
  for (const { 0: raw, index } of text.matchAll(TOKEN)) {
    if (!raw.startsWith('<')) {
      const words = raw.trim();
      const start = raw.length - raw.trimStart().length;
      if (words) open.children.push({ kind: 'text', lead: raw.slice(0, start), raw: words });
      lead = words ? raw.slice(start + words.length) : raw;
      continue;
    }
    if (raw.startsWith('</')) {
      open.tail = lead;
      open.endTag = raw;
      open = open.parent ?? document;
    } else if (/^<[!?]/.test(raw)) {
      open.children.push({ kind: raw.startsWith('<![') ? 'text' : 'note', lead, raw });
    } else {
      const element = { ...readStartTag(raw, open), lead, offset: index };
      open.children.push(element);
      if (!raw.endsWith('/>')) open = element;
    }
    lead = '';
  }
  document.tail = lead;
  return document;
}

function readStartTag(tag: string, parent: Element): Element {
  const inside = tag.slice(1, tag.endsWith('/>') ? -2 : -1);
  const [name = ''] = inside.split(/\s/, 1);
  const attributes = [...inside.slice(name.length).matchAll(ATTRIBUTE)].map(
    ([, lead = '', name = '', raw = '', double, single = '']) => ({
      lead,
      name,
      raw,
      value: resolveEntities((double ?? single).replace(/\r\n|[\t\n\r]/g, ' ')),
    }),
  );
  return { ...newElement(name, parent), attributes, gap: inside.slice(inside.trimEnd().length) };
}

function resolveEntities(text: string): string {
  return text.replace(
    /&#?(\w+);/g,
    (_, name: string) => ENTITIES[name] ?? String.fromCodePoint(Number(`0${name}`)),
  );
}

function newElement(name: string, parent: Element | null): Element {
  const blank = { lead: '', gap: '', tail: '', endTag: '', offset: -1 };
  return { kind: 'element', name, attributes: [], children: [], parent, ...blank };
}

/** A part's text, without its lead. */
export function print(part: Part): string {
  if (part.kind !== 'element') return part.raw;
  const content = part.children.map((child) => child.lead + print(child)).join('') + part.tail;
  if (!part.name) return content;
  const attributes = part.attributes.map(({ lead, name, raw }) => lead + name + raw).join('');
  return `<${part.name}${attributes}${part.gap}${part.endTag ? `>${content}${part.endTag}` : '/>'}`;
}

export function textIn({ raw }: Leaf): string {
  return raw.startsWith('<![') ? raw.slice('<![CDATA['.length, -']]>'.length) : resolveEntities(raw);
}

export function elementsIn({ children }: Element): Element[] {
  return children.filter((child) => child.kind === 'element');
}

export function descendantsOf(element: Element): Element[] {
  return elementsIn(element).flatMap((child) => [child, ...descendantsOf(child)]);
}

export function attributeOf({ attributes }: Element, name: string): Attribute | undefined {
  return attributes.find((each) => each.name === name);
}

export function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(':')));
}

export function localPart(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function isDeclaration({ name }: Attribute): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

/** What a prefix stands for at an element; empty for no namespace. */
export function namespaceAt(element: Element | null, prefix: string): string {
  if (!element) return '';
  const declared = attributeOf(element, prefix ? `xmlns:${prefix}` : 'xmlns');
  return declared?.value ?? namespaceAt(element.parent, prefix);
}

export function namespaceOf(element: Element): string {
  return namespaceAt(element, prefixOf(element.name));
}

export function namesakesIn(parent: Element, model: Element): Element[] {
  const [name, namespace] = [localPart(model.name), namespaceOf(model)];
  return elementsIn(parent).filter(
    (each) => localPart(each.name) === name && namespaceOf(each) === namespace,
  );
}
