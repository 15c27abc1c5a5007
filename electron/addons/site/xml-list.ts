import iconv from 'iconv-lite';
import { invalidFile } from '#core/files/input-file.ts';
import { childElements, parseXml, serializeXml, xmlElement, xmlEncodingOf } from '#core/files/xml.ts';

type Item = Record<string, string>;

export interface ListShape {
  root: string;
  item: string;
  /** The attribute that tells items apart, whatever its letter case. */
  key: string;
}

export const PACKAGE_LIST: ListShape = { root: 'packages', item: 'package', key: 'id' };
export const REPOSITORY_LIST: ListShape = { root: 'repositories', item: 'repository', key: 'path' };
export const XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\r\n';

/** A flat XML list such as packages.config. It is edited as text, so that all else stays byte for byte. */
export class XmlList {
  readonly #shape: ListShape;
  readonly #name: string;
  readonly #encoding: string;
  #text: string;

  /** Without bytes, it starts as an empty list. */
  constructor(shape: ListShape, name: string, bytes: Buffer | undefined) {
    this.#shape = shape;
    this.#name = name;
    this.#encoding = bytes ? xmlEncodingOf(bytes) : 'utf-8';
    this.#text = bytes
      ? iconv.decode(bytes, this.#encoding, { stripBOM: false })
      : `${XML_DECLARATION}<${shape.root}>\r\n</${shape.root}>\r\n`;
    if (parseXml(this.#text, name).name !== shape.root) {
      throw invalidFile(name, `its top element is not <${shape.root}>.`);
    }
  }

  get items(): Item[] {
    return childElements(parseXml(this.#text, this.#name), this.#shape.item).map(
      ({ attributes }) => attributes,
    );
  }

  get bytes(): Buffer {
    return iconv.encode(this.#text, this.#encoding, { addBOM: false });
  }

  has(key: string): boolean {
    return this.items.some((item) => this.#isKeyed(item, key));
  }

  add(item: Item): void {
    const { root } = this.#shape;
    const lineEnd = this.#text.includes('\r\n') ? '\r\n' : '\n';
    const line = `  ${serializeXml(xmlElement(this.#shape.item, item))}${lineEnd}`;
    this.#edit(`</${root}\\s*>|<${root}(\\s[^<>]*)?/>`, (tag) =>
      tag.endsWith('/>') ? `${tag.slice(0, -2).trimEnd()}>${lineEnd}${line}</${root}>` : line + tag,
    );
  }

  remove(key: string): void {
    const { item } = this.#shape;
    const element = `<${item}(\\s+[^\\s=<>]+\\s*=\\s*("[^"]*"|'[^']*'))*\\s*(/>|>\\s*</${item}\\s*>)`;
    this.#edit(`[ \\t]{0,80}${element}(\\r?\\n)?`, (text) =>
      this.#isKeyed(parseXml(text, this.#name).attributes, key) ? '' : text,
    );
  }

  #isKeyed(item: Item, key: string): boolean {
    return item[this.#shape.key]?.trim().toLowerCase() === key.toLowerCase();
  }

  /** Replaces what matches outside comments. */
  #edit(pattern: string, replace: (text: string) => string): void {
    this.#text = this.#text.replace(new RegExp(`<!--.*?-->|${pattern}`, 'gs'), (text) =>
      text.startsWith('<!--') ? text : replace(text),
    );
  }
}
