import { Problem, quoted } from '../problem.ts';
import { child, type Syntax } from '../syntax/parse.ts';

/** The values of an operator's `name=value` options. Any that it does not know is refused. */
export function readOptions(node: Syntax, known: string[]): Map<string, Syntax> {
  const options = new Map<string, Syntax>();
  for (const option of node.children.filter(({ kind }) => kind === 'Option')) {
    const name = child(option, 0);
    if (!known.includes(name.text))
      throw new Problem(name, `The option ${quoted(name.text)} is not supported here.`);
    if (options.has(name.text)) throw new Problem(name, `The option ${quoted(name.text)} is given twice.`);
    options.set(name.text, child(option, 1));
  }
  return options;
}

export const withoutOptions = (node: Syntax): Syntax[] =>
  node.children.filter(({ kind }) => kind !== 'Option');

/** The first of the choices is the default. */
export function choice<Choice extends string>(
  node: Syntax | undefined,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  const chosen = choices.find((each) => each === node?.text);
  if (node && !chosen)
    throw new Problem(node, `The kind ${quoted(node.text)} is not supported. Use ${choices.join(', ')}.`);
  return chosen ?? choices[0];
}
