import { runInNewContext } from 'node:vm';
import { invalidFile } from '#core/files/input-file.ts';
import { CodedError } from '#shared/errors.ts';
import { Editor } from './editor.ts';
import { Misfit, TransformFault } from './fault.ts';
import { applyMergeTransform } from './merge-transform.ts';
import { type Element, elementsIn, namesakesIn, parseTree, print } from './tree.ts';
import { applyXdt } from './xdt.ts';

const MAX_SECONDS = 10;

/** A transform file of a package, with its tokens replaced. It is stored as JSON: only add fields. */
export interface Transform {
  kind: 'merge' | 'install' | 'uninstall';
  /** Its path in the package. */
  entry: string;
  text: string;
}

/** What a transform builds on and the site does not have. */
export interface Lack {
  entry: string;
  line: number;
  missing: string;
}

/**
 * Applies transforms to a file's text, which is null if there is no file: all of them, or none if
 * something is lacking. A transform that is itself at fault throws, with its file and line.
 */
export function runTransforms(
  text: string | null,
  transforms: Transform[],
  names: { id: string; path: string },
): { text: string | null } | Lack {
  let document = text === null ? null : parseTree(text, names.path);
  for (const transform of transforms) {
    const source = `${names.id}: ${transform.entry}`;
    try {
      document = withinTime(source, () => applyTransform(document, transform, source, names.path));
    } catch (error) {
      if (!(error instanceof TransformFault)) throw error;
      const line = lineAt(transform.text, error.offset);
      if (error instanceof Misfit) return { entry: transform.entry, line, missing: error.missing };
      throw invalidFile(source, `line ${line}: ${error.message}`);
    }
  }
  return { text: document && print(document) };
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n|[\r\n]/).length;
}

/** The document after a transform, whose elements keep their offsets; null if it cannot be applied. */
export function tryOn(text: string, transform: Transform): Element | null {
  const { entry } = transform;
  try {
    return withinTime(entry, () => applyTransform(parseTree(text, entry), transform, entry, entry));
  } catch (error) {
    if (error instanceof TransformFault || error instanceof CodedError) return null;
    throw error;
  }
}

/** A file with nothing but the top element of another. */
export function emptyLike(document: Element): string {
  const tags = elementsIn(document).map((top) => {
    const attributes = top.attributes.filter(({ name }) => name.startsWith('xmlns'));
    return print({ ...top, attributes, gap: '', children: [], tail: '\r\n', endTag: `</${top.name}>` });
  });
  return `<?xml version="1.0" encoding="utf-8"?>\r\n${tags.join('')}\r\n`;
}

function applyTransform(
  present: Element | null,
  { kind, text }: Transform,
  source: string,
  path: string,
): Element {
  const file = parseTree(text, source);
  const [top = file] = elementsIn(file);
  if (!present && kind !== 'merge') throw new Misfit(top, path);
  const document = present ?? parseTree(emptyLike(file), path);
  const [root] = namesakesIn(document, top);
  if (!root) throw new Misfit(top, `<${top.name}>`);
  if (kind === 'merge') applyMergeTransform(new Editor(document), top, root);
  else applyXdt(new Editor(document), top);
  return document;
}

/** A short XPath can take years, and the library cannot be interrupted in any other way. */
function withinTime<Result>(source: string, run: () => Result): Result {
  try {
    return runInNewContext('run()', { run }, { timeout: MAX_SECONDS * 1000 });
  } catch (error) {
    if (Object(error).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new CodedError('too-large', `${source}: it takes more than ${MAX_SECONDS} seconds to apply.`);
  }
}
