import type { Editor } from './editor.ts';
import { attributeOf, type Element, elementsIn } from './tree.ts';
import { append } from './xdt.ts';

/** The items of <configSections>, by the name of the section that each declares. */
export function declarationsIn(document: Element): Map<string, Element> {
  const items = sectionsNamed('configSections', document).flatMap(elementsIn);
  return new Map(items.map((item) => [attributeOf(item, 'name')?.value ?? '', item]));
}

/**
 * Puts back the declarations of the sections that stay only because they have been edited, and
 * answers with them. A site with an undeclared section does not start.
 */
export function redeclare(editor: Editor, earlier: Map<string, Element>, wanted: Element): Element[] {
  const { document } = editor;
  const [root = document] = elementsIn(document);
  const present = declarationsIn(document);
  const has = (each: Element, name: string): boolean => sectionsNamed(name, each).length > 0;
  const lacking = [...earlier].filter(
    ([name]) => !present.has(name) && has(document, name) && !has(wanted, name),
  );
  return lacking.map(([, item]) => {
    const [list = append(editor, { ...(item.parent ?? item), children: [] }, root)] = sectionsNamed(
      'configSections',
      document,
    );
    return editor.insert(item, list);
  });
}

function sectionsNamed(name: string, document: Element): Element[] {
  return elementsIn(document)
    .flatMap(elementsIn)
    .filter((section) => section.name === name);
}
