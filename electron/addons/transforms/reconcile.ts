import { detach, Editor } from './editor.ts';
import { isItem, meaningOf, pairUp, pathOf, startTagOf } from './pairing.ts';
import { declarationsIn, redeclare } from './sections.ts';
import { attributeOf, type Element, elementsIn, type Part, print } from './tree.ts';

export interface Reconciling {
  /** Whether an element that is to go may go although its values have been edited. */
  mayDrop(edited: Element): boolean;
  /** Hears of each part that stays as it is, against what was wanted, because it has been edited. */
  onKept(path: string): void;
}

/**
 * A three-way merge of documents: changes `edited` as `base` was changed into `wanted`. Where both
 * have changed the same thing, `edited` wins, and so does its layout.
 */
export function reconcile(base: Element, edited: Element, wanted: Element, how: Reconciling): void {
  const editor = new Editor(edited);

  function mergeElement(base: Element, edited: Element, wanted: Element): void {
    const original = print(base);
    if (original === print(wanted)) return;
    if (original === print(edited)) {
      Object.assign(edited, {
        ...wanted,
        parent: edited.parent,
        lead: edited.lead === base.lead ? wanted.lead : edited.lead,
      });
      return;
    }
    mergeAttributes(base, edited, wanted);
    mergeChildren(base, edited, wanted);
    // An element that was opened up to take children closes again.
    if (edited.children.length === 0 || (edited.tail === base.tail && wanted.endTag))
      edited.tail = wanted.tail;
    if (edited.children.length === 0) Object.assign(edited, { gap: wanted.gap, endTag: wanted.endTag });
  }

  function mergeAttributes(base: Element, edited: Element, wanted: Element): void {
    for (const name of new Set([...base.attributes, ...wanted.attributes].map((each) => each.name))) {
      const [was, is, want] = [base, edited, wanted].map((each) => attributeOf(each, name));
      if (want?.value === was?.value || want?.value === is?.value) continue;
      if (is?.value !== was?.value) how.onKept(`${pathOf(edited)}/@${name}`);
      else if (!want) edited.attributes = edited.attributes.filter((each) => each !== is);
      else if (!is) edited.attributes.splice(wanted.attributes.indexOf(want), 0, want);
      else Object.assign(is, want, { lead: is.lead });
    }
  }

  function mergeChildren(base: Element, edited: Element, wanted: Element): void {
    const inEdited = pairUp(base.children, edited.children);
    const inWanted = pairUp(base.children, wanted.children);
    /** For each wanted part, the edited part that stands for it. */
    const standIns = pairUp(added(wanted, inWanted), added(edited, inEdited));
    for (const [was, is] of inEdited) {
      const want = inWanted.get(was);
      if (want) standIns.set(want, is);
      if (was.kind === 'element' && is.kind === 'element') {
        if (!want) withdraw(was, is, edited);
        else if (want.kind === 'element') mergeElement(was, is, want);
      } else if (meaningOf(was) === meaningOf(is)) {
        if (!want) detach(is, edited);
        else if (meaningOf(want) !== meaningOf(is)) Object.assign(is, want);
      }
    }

    followOrder(base, edited, wanted, inEdited, standIns);

    const arriving = new Set(added(wanted, inWanted));
    const known = new Set(standIns.values());
    let previous: Part | undefined;
    for (const want of wanted.children) {
      const is = standIns.get(want);
      if (!arriving.has(want)) previous = is ?? previous;
      else if (!is) previous = restore(want, edited, previous, known);
      else {
        if (is.kind === 'element' && want.kind === 'element')
          mergeChildren({ ...want, children: [] }, is, want);
        previous = is;
      }
    }
  }

  /** Takes an element out. An edited item stays whole, and a section with only what is newer in it. */
  function withdraw(was: Element, is: Element, parent: Element): void {
    if (meaningOf(was) === meaningOf(is) || (!hasGrown(was, is) && how.mayDrop(is))) {
      detach(is, parent);
    } else if (isItem(is) || elementsIn(was).length + elementsIn(is).length === 0) {
      how.onKept(pathOf(is));
    } else {
      mergeChildren(was, is, { ...was, children: [] });
      if (startTagOf(was) !== startTagOf(is)) how.onKept(pathOf(is));
      else if (is.children.length === 0) detach(is, parent);
    }
  }

  function restore(part: Part, parent: Element, previous: Part | undefined, known: Set<Part>): Part {
    let index = previous ? parent.children.indexOf(previous) + 1 : 0;
    // What someone has added at the end of a line stays on that line.
    const trails = (next?: Part): boolean =>
      next !== undefined && !known.has(next) && !/[\r\n]/.test(next.lead);
    while (trails(parent.children[index])) index++;
    if (parent.parent && !parent.endTag) return editor.insert(part, parent, index);
    parent.children.splice(index, 0, part);
    return part;
  }

  const declarations = declarationsIn(edited);
  mergeElement(base, edited, wanted);
  for (const declaration of redeclare(editor, declarations, wanted)) how.onKept(pathOf(declaration));
}

/** Where the edits have left the order alone, the parts take the order that is wanted. */
function followOrder(
  base: Element,
  edited: Element,
  wanted: Element,
  inEdited: Map<Part, Part>,
  standIns: Map<Part, Part>,
): void {
  const old = new Set(inEdited.values());
  const order = wanted.children.flatMap((part) => standIns.get(part) ?? []).filter((part) => old.has(part));
  const staying = new Set(order);
  const was = base.children.flatMap((part) => inEdited.get(part) ?? []).filter((part) => staying.has(part));
  const is = edited.children.filter((part) => staying.has(part));
  if (is.some((part, index) => part !== was[index])) return;
  const next = order.values();
  edited.children = edited.children.map((part) => (staying.has(part) ? (next.next().value ?? part) : part));
}

function added(parent: Element, pairs: Map<Part, Part>): Part[] {
  const old = new Set(pairs.values());
  return parent.children.filter((child) => !old.has(child));
}

/** Whether an element has been added anywhere below. */
function hasGrown(was: Element, is: Element): boolean {
  const earlier = pairUp(elementsIn(is), elementsIn(was));
  return elementsIn(is).some((child) => {
    const twin = earlier.get(child);
    return twin?.kind !== 'element' || hasGrown(twin, child);
  });
}
