import { detach, type Editor } from './editor.ts';
import { Misfit, TransformFault } from './fault.ts';
import { type Attribute, attributeOf, type Element, elementsIn, isDeclaration, namesakesIn } from './tree.ts';
import { namesIn, type Rule, readRule } from './xdt-rules.ts';
import { nameTestOf, selectElements } from './xpath.ts';

/** The elements that a rule stands for. They are looked up anew each time, since earlier rules change them. */
interface Place {
  find(): Element[];
  /** The first of them. One that a plain name leads to is made if the file lacks it. */
  require(): Element;
}

/** Applies the top element of an XDT file, and all below it in document order. */
export function applyXdt(editor: Editor, top: Element): void {
  applyRule(editor, readRule(top), placeAt(editor.document));
}

function applyRule(editor: Editor, rule: Rule, parents: Place): void {
  const place = locate(editor, rule, parents);
  const inserted = transform(editor, rule, place, parents);
  for (const child of rule.children) applyRule(editor, child, inserted ? placeAt(inserted) : place);
}

function placeAt(element: Element): Place {
  return { find: () => [element], require: () => element };
}

function locate(editor: Editor, { model, locator }: Rule, parents: Place): Place {
  const namesakes = (): Element[] => parents.find().flatMap((parent) => namesakesIn(parent, model));
  function find(): Element[] {
    switch (locator?.name) {
      case undefined:
        return namesakes();
      case 'Match':
        return namesakes().filter((each) =>
          namesIn(locator).every(
            (name) => attributeOf(each, name)?.value === attributeOf(model, name)?.value,
          ),
        );
      case 'Condition':
        return select(editor, `${nameTestOf(model)}[${locator.argument}]`, parents.find(), model);
      case 'XPath': {
        const contexts = locator.argument.startsWith('/') ? [editor.document] : namesakes();
        return select(editor, locator.argument, contexts, model);
      }
    }
  }
  function make(): Element {
    if (locator) throw new Misfit(model, `<${model.name}> ${locator.name}(${locator.argument})`);
    return append(editor, { ...model, children: [] }, parents.require());
  }
  return { find, require: () => find()[0] ?? make() };
}

/** Answers with the element that it has put in, if any. */
function transform(editor: Editor, rule: Rule, place: Place, parents: Place): Element | undefined {
  const { model, locator, transform: call } = rule;
  if (!call) return;
  const isNamed = (attribute: Attribute): boolean =>
    !isDeclaration(attribute) && (/^\*?$/.test(call.argument) || namesIn(call).includes(attribute.name));
  switch (call.name) {
    case 'Insert':
      // For an insertion, XDT takes an XPath locator to name the parent.
      return append(editor, model, (locator?.name === 'XPath' ? place : parents).require());
    case 'InsertIfMissing':
      return place.find().length > 0 ? undefined : append(editor, model, parents.require());
    case 'InsertBefore':
    case 'InsertAfter': {
      const parent = (locator?.name === 'XPath' ? place : parents).require();
      const [anchor] = select(editor, call.argument, [parent], model);
      // In an empty list there is only one place.
      if (!anchor && elementsIn(parent).length === 0) return append(editor, model, parent);
      if (!anchor?.parent) throw new Misfit(model, call.argument);
      const index = anchor.parent.children.indexOf(anchor) + (call.name === 'InsertAfter' ? 1 : 0);
      return editor.insert(model, belowTop(anchor.parent, model), index);
    }
    case 'Replace': {
      const [target] = place.find();
      return target && editor.replace(target, model);
    }
    case 'Remove':
    case 'RemoveAll':
      for (const target of place
        .find()
        .slice(0, call.name === 'Remove' ? 1 : undefined)
        .reverse()) {
        detach(target, belowTop(target.parent, model));
      }
      return;
    case 'SetAttributes':
      for (const target of place.find()) {
        for (const attribute of model.attributes.filter(isNamed))
          editor.setAttribute(target, attribute, model);
      }
      return;
    case 'RemoveAttributes':
      for (const target of place.find())
        target.attributes = target.attributes.filter((each) => !isNamed(each));
      return;
  }
}

/** .NET refuses a file in which <configSections> is not the first element. */
export function append(editor: Editor, model: Element, parent: Element): Element {
  return editor.insert(model, belowTop(parent, model), model.name === 'configSections' ? 0 : undefined);
}

function belowTop(parent: Element | null, model: Element): Element {
  if (!parent?.parent) throw new TransformFault(model, 'a file must have exactly one top element.');
  return parent;
}

function select(editor: Editor, expression: string, contexts: Element[], model: Element): Element[] {
  try {
    return selectElements(expression, editor.document, contexts, model);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    throw new TransformFault(model, `"${expression}" is not an XPath to elements (${error.message}).`);
  }
}
