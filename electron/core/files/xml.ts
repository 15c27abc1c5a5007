import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { SaxesParser } from 'saxes';
import { CodedError } from '#shared/errors.ts';
import { invalidFile } from './input-file.ts';

const MAX_DEPTH = 256;
const MAX_ATTRIBUTES = 1000;
/** For a stream, whose bytes are no bound: `<a/>` takes forty times its size in memory. */
const MAX_STREAMED_ELEMENTS = 1_000_000;

/** An element as written: prefixed names, attributes in their order, text untrimmed. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: (XmlElement | string)[];
}

/** Called as each element ends. Answering true takes the element out of the tree, which frees its memory. */
export type TakeElement = (element: XmlElement, ancestors: readonly XmlElement[]) => boolean;

/** Builds a tree from text that arrives in pieces. `source` names the file in messages. */
export class XmlReader {
  readonly #parser = new SaxesParser();
  readonly #source: string;
  #root: XmlElement | undefined;

  constructor(source: string, take?: TakeElement) {
    this.#source = source;
    const open: XmlElement[] = [];
    const heldBefore: number[] = [];
    let [held, attributeCount] = [0, 0];
    const parser = this.#parser;
    const tooLarge = (cause: string): CodedError => new CodedError('too-large', `${source}: ${cause}.`);
    const addText = (text: string): void => void open.at(-1)?.children.push(text);

    parser.on('error', ({ message }) => {
      throw invalidFile(
        source,
        `broken XML at line ${parser.line}, column ${parser.column}: ${message.replace(/^\d+:\d+: /, '')}`,
      );
    });
    parser.on('doctype', () => {
      throw invalidFile(source, 'XML with a DOCTYPE is not accepted.');
    });
    parser.on('attribute', () => {
      if (++attributeCount > MAX_ATTRIBUTES)
        throw tooLarge(`an element has more than ${MAX_ATTRIBUTES.toLocaleString('en')} attributes`);
    });
    parser.on('opentag', ({ name, attributes }) => {
      attributeCount = 0;
      if (open.length >= MAX_DEPTH) throw tooLarge(`the XML is nested more than ${MAX_DEPTH} levels deep`);
      heldBefore.push(held);
      if (take && ++held > MAX_STREAMED_ELEMENTS)
        throw tooLarge(`one part has more than ${MAX_STREAMED_ELEMENTS.toLocaleString('en')} elements`);
      open.push({ name, attributes: { ...attributes }, children: [] });
      this.#root ??= open[0];
    });
    parser.on('closetag', () => {
      const [element, before = 0] = [open.pop(), heldBefore.pop()];
      if (element && take?.(element, open)) held = before;
      else if (element) open.at(-1)?.children.push(element);
    });
    parser.on('text', addText);
    parser.on('cdata', addText);
  }

  write(text: string): this {
    this.#parser.write(text);
    return this;
  }

  end(): XmlElement {
    this.#parser.close();
    if (!this.#root) throw invalidFile(this.#source, 'there is no XML in it.');
    return this.#root;
  }
}

/** The encoding that a document's first bytes or its declaration give; UTF-8 if neither does. */
export function xmlEncodingOf(start: Buffer): string {
  const mark = start.subarray(0, 2).toString('hex');
  if (mark === 'fffe' || mark === '3c00') return 'utf-16le';
  if (mark === 'feff' || mark === '003c') return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(
    start.subarray(0, 200).toString('latin1'),
  )?.[1];
  // .NET often declares UTF-16 over bytes that are plainly not.
  return declared && !/^utf-?16/i.test(declared) && iconv.encodingExists(declared) ? declared : 'utf-8';
}

export function parseXml(document: Buffer | string, source: string): XmlElement {
  const text = typeof document === 'string' ? document : decodeXml(document);
  // Real files can have blank lines and two byte order marks before the declaration. The line
  // breaks move behind it, so that messages still name the right line.
  const tidied = text.replace(
    /^(\s*)(<\?xml[^>]*>)?/,
    (_, blanks: string, declaration = '') => declaration + blanks.replace(/[^\r\n]/g, ''),
  );
  return new XmlReader(source).write(tidied).end();
}

function decodeXml(document: Buffer): string {
  const encoding = xmlEncodingOf(document);
  // A Windows editor saves in the system's code page, whatever the declaration says.
  const isMislabelled = /^utf-?8$/i.test(encoding) && !isUtf8(document) && document[0] !== 0xef;
  return iconv.decode(document, isMislabelled ? 'windows-1252' : encoding);
}

export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The child elements, or those with one name, whatever their prefix. */
export function childElements(parent: XmlElement | undefined, name?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (node): node is XmlElement =>
      typeof node !== 'string' && (name === undefined || localName(node) === name),
  );
}

/** Follows a path of names, taking the first match at each step. */
export function childElement(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((element, name) => childElements(element, name)[0], parent);
}

/** The text directly in the element at the end of a path; undefined if there is no such element. */
export function textOf(parent: XmlElement | undefined, ...path: string[]): string | undefined {
  return childElement(parent, ...path)
    ?.children.filter((node) => typeof node === 'string')
    .join('');
}

type XmlContent = XmlElement | string | undefined;

export function xmlElement(
  name: string,
  attributes: Record<string, string>,
  ...children: XmlContent[]
): XmlElement {
  return { name, attributes, children: children.filter((node) => node !== undefined) };
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeXml(text: string, special: RegExp): string {
  if (text.search(special) < 0) return text;
  return text.replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

/** Writes an element so that parsing gives the same tree again, line breaks in values included. */
export function serializeXml(node: XmlElement | string): string {
  if (typeof node === 'string') return escapeXml(node, /[&<>\r]/g);
  let [attributes, content] = ['', ''];
  for (const name in node.attributes)
    attributes += ` ${name}="${escapeXml(node.attributes[name] ?? '', /[&<>"\t\n\r]/g)}"`;
  for (const child of node.children) content += serializeXml(child);
  return content ? `<${node.name}${attributes}>${content}</${node.name}>` : `<${node.name}${attributes} />`;
}
