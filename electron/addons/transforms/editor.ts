import {
  type Attribute,
  attributeOf,
  type Element,
  elementsIn,
  isDeclaration,
  namespaceAt,
  type Part,
  prefixOf,
} from './tree.ts';

/** Changes a document in its own style: its line endings and its indentation. */
export class Editor {
  readonly document: Element;
  readonly #lineEnd: string;
  readonly #indentStep: string;

  constructor(document: Element) {
    this.document = document;
    const [root = document] = elementsIn(document);
    const spaces = [...root.children, ...document.children].map(({ lead }) => lead).join('') + root.tail;
    this.#lineEnd = /\r\n|[\r\n]/.exec(spaces + document.tail)?.[0] ?? '\r\n';
    const firstIndent = elementsIn(root).map(indentOf).find(Boolean) ?? '';
    this.#indentStep = firstIndent.slice(indentOf(root)?.length) || '  ';
  }

  /** Puts a copy of a part of another document among the children; last, without an index. */
  insert<Kind extends Part>(model: Kind, parent: Element, index = parent.children.length): Kind {
    const outer = indentOf(parent) ?? '';
    const siblings = elementsIn(parent);
    const indent = siblings.map(indentOf).findLast((each) => each !== null);
    const isOneLine = indent === undefined && siblings.length > 0 && !/[\r\n]/.test(parent.tail);
    const copy = this.#copy(model, parent, isOneLine ? null : (indent ?? outer + this.#indentStep));
    if (!parent.endTag) Object.assign(parent, { gap: '', endTag: `</${parent.name}>` });
    if (siblings.length === 0 && model.kind !== 'text' && !/[\r\n]/.test(parent.tail)) {
      parent.tail = this.#lineEnd + outer;
    }
    parent.children.splice(index, 0, copy);
    return copy;
  }

  replace(target: Element, model: Element): Element {
    const parent = target.parent ?? this.document;
    const copy = this.#copy(model, parent, indentOf(target) ?? '');
    copy.lead = target.lead;
    parent.children[parent.children.indexOf(target)] = copy;
    return copy;
  }

  /** `owner` is the element that has the attribute in the other document. */
  setAttribute(target: Element, attribute: Attribute, owner: Element): void {
    const present = attributeOf(target, attribute.name);
    if (present?.value === attribute.value) return;
    if (present) {
      const quote = present.raw.slice(-1);
      const opening = present.raw.slice(0, present.raw.indexOf(quote));
      Object.assign(present, { value: attribute.value, raw: opening + quoted(attribute.value, quote) });
      return;
    }
    const last = target.attributes.at(-1);
    const raw = `=${quoted(attribute.value, last?.raw.slice(-1) ?? '"')}`;
    target.attributes.push({ ...attribute, lead: last?.lead ?? ' ', raw });
    if (prefixOf(attribute.name)) declare(target, prefixOf(attribute.name), owner);
  }

  /** A null `indent` keeps the copy on one line. */
  #copy<Kind extends Part>(model: Kind, parent: Element, indent: string | null): Kind;
  #copy(model: Part, parent: Element, indent: string | null): Part {
    const inStyle = (text: string): string => text.replace(/\r\n|[\r\n]/g, this.#lineEnd);
    const lead = indent === null ? '' : this.#lineEnd + indent;
    if (model.kind !== 'element') {
      return { ...model, lead: model.kind === 'text' ? '' : lead, raw: inStyle(model.raw) };
    }
    const attributes = model.attributes.map((each) => ({ ...each, lead: ' ', raw: inStyle(each.raw) }));
    const isEmpty = model.children.length === 0;
    const endTag = isEmpty ? '' : `</${model.name}>`;
    const copy: Element = { ...model, lead, attributes, gap: isEmpty ? ' ' : '', endTag, parent };
    const named = attributes.filter((each) => prefixOf(each.name) && !isDeclaration(each));
    for (const { name } of [model, ...named]) declare(copy, prefixOf(name), model);

    // White space around text is part of the value.
    const hasText = model.children.some(({ kind }) => kind === 'text');
    const inner = indent === null ? null : indent + this.#indentStep;
    copy.children = model.children.map((child) => {
      const part = this.#copy(child, copy, inner);
      if (hasText) part.lead = inStyle(child.lead);
      return part;
    });
    copy.tail = hasText ? inStyle(model.tail) : endTag && lead;
    return copy;
  }
}

export function detach(part: Part, parent: Element): void {
  parent.children.splice(parent.children.lastIndexOf(part), 1);
}

/** Null for a part that does not begin a line. */
function indentOf({ lead }: Part): string | null {
  const lines = lead.split(/[\r\n]/);
  return lines.length > 1 ? (lines.at(-1) ?? '') : null;
}

/** Makes a prefix mean at `target` what it means at `model`. */
function declare(target: Element, prefix: string, model: Element): void {
  const value = namespaceAt(model, prefix);
  const name = prefix ? `xmlns:${prefix}` : 'xmlns';
  if (value === namespaceAt(target, prefix) || attributeOf(target, name)) return;
  target.attributes.push({ lead: ' ', name, raw: `=${quoted(value, '"')}`, value });
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;', "'": '&apos;' };

function quoted(value: string, quote: string): string {
  const special = new RegExp(`[&<\t\n\r${quote}]`, 'g');
  return quote + value.replace(special, (each) => ENTITIES[each] ?? `&#${each.charCodeAt(0)};`) + quote;
}
