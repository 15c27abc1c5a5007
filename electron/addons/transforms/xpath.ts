import { DOMImplementation, type Node } from '@xmldom/xmldom';
import xpath from 'xpath';
import { type Element, isDeclaration, namespaceAt, namespaceOf, prefixOf, textIn } from './tree.ts';

/** XDT's prefix for the default namespace of the element that holds an expression. */
const DEFAULT_PREFIX = '_defaultNamespace';

/** The name test that finds an element's namesakes. */
export function nameTestOf(model: Element): string {
  return !prefixOf(model.name) && namespaceOf(model) ? `${DEFAULT_PREFIX}:${model.name}` : model.name;
}

/**
 * The elements that an XPath 1.0 expression finds from each of `contexts`, with the prefixes that
 * are declared at `scope`. Throws the library's error for an expression that is not valid.
 */
export function selectElements(
  expression: string,
  document: Element,
  contexts: Element[],
  scope: Element,
): Element[] {
  const compiled = xpath.parse(expression);
  const nodes = mirror(document);
  const elements = new Map([...nodes].map(([element, node]) => [node, element]));
  const namespaces = (prefix: string): string => namespaceAt(scope, prefix === DEFAULT_PREFIX ? '' : prefix);
  const found = contexts.flatMap((context) => compiled.select({ node: nodes.get(context), namespaces }));
  return [...new Set(found)].flatMap((node) => elements.get(node) ?? []).filter(({ parent }) => parent);
}

/** The library reads a DOM, which cannot hold a file's layout. So it gets a copy. */
function mirror(document: Element): Map<Element, Node> {
  const dom = new DOMImplementation().createDocument(null, null);
  const nodes = new Map<Element, Node>();
  function fill(element: Element, node: Node): void {
    nodes.set(element, node);
    for (const child of element.children) {
      if (child.kind === 'text') node.appendChild(dom.createTextNode(textIn(child)));
      if (child.kind !== 'element') continue;
      const twin = dom.createElementNS(namespaceOf(child) || null, child.name);
      for (const { name, value } of child.attributes.filter((each) => !isDeclaration(each))) {
        twin.setAttributeNS(prefixOf(name) ? namespaceAt(child, prefixOf(name)) : null, name, value);
      }
      fill(child, node.appendChild(twin));
    }
  }
  fill(document, dom);
  return nodes;
}
