import { fitTo } from './encoding.ts';
import { meaningOf } from './pairing.ts';
import { type Reconciling, reconcile } from './reconcile.ts';
import { emptyLike, type Lack, runTransforms, type Transform, tryOn } from './run-transform.ts';
import { descendantsOf, type Element, elementsIn, parseTree, print } from './tree.ts';

/** A file's text; null where there is no file. */
type Text = string | null;

/** What one package did to one file. It is stored as JSON: only add fields. */
export interface Layer {
  key: string;
  transforms: Transform[];
  before: Text;
  after: Text;
}

/** For a version of the file, which of the edited elements may go all the same. */
type DropRule = (text: string) => Reconciling['mayDrop'];

const KEEP_EDITS: DropRule = () => () => false;
const DROP_EDITS: DropRule = () => () => true;

/**
 * A config file and the packages that have changed it, oldest first. Whatever differs between one
 * layer's `after` and the next one's `before` is someone's own edit. A layer is taken out by going
 * back to its `before` and redoing all that came later, much as a commit is dropped in a rebase.
 */
export class ConfigFile {
  readonly path: string;
  readonly encoding: string;
  text: Text;
  layers: Layer[];

  constructor(path: string, encoding: string, text: Text, layers: Layer[]) {
    this.path = path;
    this.encoding = encoding;
    this.text = text;
    this.layers = layers;
  }

  /** Applies a package's transforms, in the place of those of its other version. */
  put(id: string, key: string, transforms: Transform[]): Lack | null {
    if (this.layers.some((layer) => layer.key === key && this.hasLost(layer))) this.forget(key);
    const old = this.layers.find((layer) => layer.key === key);
    if (old && JSON.stringify(old.transforms) === JSON.stringify(transforms)) return null;
    const isEdited = this.layers.some(({ after }, index) => after !== this.#textAfter(index));
    const { text: before, layers } = old ? this.#without(old, DROP_EDITS) : this;
    const outcome = this.#run(before, transforms, id);
    if ('missing' in outcome) return outcome;

    // Settings that were edited under the old version carry over to the new one.
    this.text =
      old && isEdited
        ? this.#merge(this.#redo(old, before), this.text, outcome.text, KEEP_EDITS)
        : outcome.text;
    this.layers = [...layers, { key, transforms, before, after: outcome.text }];
    return null;
  }

  /** Undoes a package's changes, and answers with the parts that stay because they have been edited. */
  withdraw(key: string): string[] {
    const layer = this.layers.find((each) => each.key === key);
    if (!layer) return [];
    const uninstall = layer.transforms.find(({ kind }) => kind === 'uninstall');
    const { text, layers, kept } = this.#without(layer, uninstall ? removedBy(uninstall) : KEEP_EDITS);
    this.layers = layers;
    this.text = uninstall && layer.transforms.length === 1 ? tidyUp(text, layer.before, uninstall) : text;
    return kept;
  }

  /** There is nothing of it to undo, and to apply it again would change the file. An edited setting is not lost. */
  hasLost({ key, transforms, before, after }: Layer): boolean {
    const { path, encoding, text, layers } = this;
    if (before === after || text === layers.at(-1)?.after) return false;
    const undone = new ConfigFile(path, encoding, text, layers);
    if (undone.withdraw(key).length > 0 || undone.text !== text) return false;
    const redone = new ConfigFile(path, encoding, text, []);
    return redone.put(key, key, transforms) === null && redone.text !== text;
  }

  /** Drops a lost layer, of which the text has nothing to withdraw. */
  forget(key: string): void {
    const { text } = this;
    this.withdraw(key);
    this.text = text;
  }

  /** The file as it was found next, after a layer. */
  #textAfter(index: number): Text {
    const next = this.layers[index + 1];
    return next ? next.before : this.text;
  }

  #without(gone: Layer, dropRule: DropRule): { text: Text; layers: Layer[]; kept: string[] } {
    const start = this.layers.indexOf(gone);
    const layers = this.layers.slice(0, start);
    const kept = new Set<string>();
    let text = gone.before;
    for (const [index, layer] of [...this.layers.entries()].slice(start)) {
      if (layer !== gone) {
        const before = text;
        text = this.#redo(layer, before);
        layers.push({ ...layer, before, after: text });
      }
      text = this.#merge(layer.after, this.#textAfter(index), text, dropRule, (path) => kept.add(path));
    }
    return { text, layers, kept: [...kept] };
  }

  /** Running the transforms again brings in what the package relied on finding there. */
  #redo(layer: Layer, text: Text): Text {
    if (text === layer.before) return layer.after;
    const outcome = this.#run(text, layer.transforms, layer.key);
    return 'missing' in outcome ? this.#merge(layer.before, layer.after, text, KEEP_EDITS) : outcome.text;
  }

  #run(text: Text, transforms: Transform[], id: string): { text: Text } | Lack {
    const installing = transforms.filter(({ kind }) => kind !== 'uninstall');
    const outcome = runTransforms(text, installing, { id, path: this.path });
    return 'missing' in outcome ? outcome : { text: outcome.text && fitTo(this.encoding, outcome.text) };
  }

  #merge(
    base: Text,
    edited: Text,
    wanted: Text,
    dropRule: DropRule,
    onKept = (_: string): unknown => null,
  ): Text {
    if (edited === base) return wanted;
    if (edited === null || wanted === base) return edited;
    const document = parseTree(edited, this.path);
    const orEmpty = (text: Text): Element => parseTree(text ?? emptyLike(document), this.path);
    const target = orEmpty(wanted);
    reconcile(orEmpty(base), document, target, { mayDrop: dropRule(edited), onKept });
    const [is, empty] = [document, target].map((each) => elementsIn(each).map(meaningOf).join());
    return wanted === null && is === empty ? null : fitTo(this.encoding, print(document));
  }
}

/** Of an edited element, the record cannot tell whose it is now. The package's author can. */
function removedBy(uninstall: Transform): DropRule {
  return (text) => {
    const result = tryOn(text, uninstall);
    const left = result && new Set(descendantsOf(result).map(({ offset }) => offset));
    return ({ offset }) => left !== null && !left.has(offset);
  };
}

/**
 * A package with only an uninstall transform has had its settings added by hand. The transform is
 * applied if it touches nothing that was there before the package.
 */
function tidyUp(text: Text, before: Text, uninstall: Transform): Text {
  const applied = (each: string): string => {
    const result = tryOn(each, uninstall);
    return result ? print(result) : each;
  };
  return text !== null && before !== null && applied(before) === before ? applied(text) : text;
}
