import type { Editor } from './editor.ts';
import { attributeOf, type Element, isDeclaration, type Leaf, namesakesIn } from './tree.ts';
import { append } from './xdt.ts';

/**
 * Applies a `.transform` file as NuGet does: it only adds. An element joins its closest namesake,
 * unless one of their attributes disagrees. Then it is added beside it.
 */
export function applyMergeTransform(editor: Editor, model: Element, target: Element): void {
  for (const attribute of model.attributes) {
    if (!isDeclaration(attribute) && !attributeOf(target, attribute.name)) {
      editor.setAttribute(target, attribute, model);
    }
  }
  const comments: Leaf[] = [];
  function addComments(before?: Element): void {
    for (const comment of comments.splice(0)) {
      if (target.children.some((child) => child.kind === 'note' && isSameComment(child, comment))) continue;
      editor.insert(comment, target, before && target.children.indexOf(before));
    }
  }
  for (const child of model.children) {
    if (child.kind === 'note') comments.push(child);
    if (child.kind !== 'element') continue;
    const twin = closestTo(child, namesakesIn(target, child));
    const joins = twin && !child.attributes.some(({ name, value }) => differs(twin, name, value));
    if (joins) applyMergeTransform(editor, child, twin);
    addComments(joins ? twin : append(editor, child, target));
  }
  addComments();
}

function isSameComment(a: Leaf, b: Leaf): boolean {
  return a.raw.replace(/\s+/g, ' ') === b.raw.replace(/\s+/g, ' ');
}

function differs(element: Element, name: string, value: string): boolean {
  return (attributeOf(element, name)?.value ?? value) !== value;
}

/** Most equal attributes first, then most equal attribute names. */
function closestTo(model: Element, namesakes: Element[]): Element | undefined {
  const scored = namesakes.map((element) => {
    const shared = model.attributes.filter(({ name }) => attributeOf(element, name));
    const equal = shared.filter(({ name, value }) => !differs(element, name, value));
    return { element, equal: equal.length, shared: shared.length };
  });
  return scored.sort((a, b) => b.equal - a.equal || b.shared - a.shared)[0]?.element;
}
