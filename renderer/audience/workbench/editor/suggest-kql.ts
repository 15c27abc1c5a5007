import type { Completion } from '@codemirror/autocomplete';
import { payloadKeys } from '#shared/audience/field.ts';
import { EVENTS_TABLE } from '#shared/kql/catalogue/events.ts';
import { check } from '#shared/kql/check.ts';
import { accessorOf, VOCABULARY } from '#shared/kql/completion.ts';
import { isPlainName } from '#shared/kql/syntax/names.ts';
import { keywords, type Suggest, suggestParameters, suggestValues, type Vocabulary } from './suggestion.ts';

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*("?)|'(?:[^'\\\n]|\\.)*('?)|\/\/.*/g;
/** A field, and an operator after which one of its values is due. */
const AWAITS_VALUE = /([\w.]+)\)?\s*(?:[=!][=~]|\s!?in~?\s*\((?:[^()]*,)?)\s*$/;
const AWAITS_TABLE = /(?:^|;|\blet\s+\w+\s*=|\b(?:join|union)\b(?:\s+\w+\s*=\s*\w+\b)*\s*\(?)\s*$/;
const LEADS_TO_OPERAND = new Set([
  ...VOCABULARY.operators,
  ...VOCABULARY.scalarOperators,
  'by',
  'on',
  'print',
]);

export const suggestKql: Suggest = async (before, vocabulary) => {
  const last = [...before.matchAll(STRING_OR_COMMENT)].at(-1);
  const isInside = last && last.index + last[0].length === before.length && !last[1] && !last[2];
  if (isInside && last[0].startsWith('//')) return null;
  const typed = isInside ? last[0] : (/!?[a-z_][\w-]*$|!$/i.exec(before)?.[0] ?? '');
  const query = before.slice(0, before.length - typed.length);
  // Strings become numbers and comments blanks, so that nothing in them is taken for syntax.
  const code = query.replace(STRING_OR_COMMENT, (found) =>
    (found[0] === '/' ? ' ' : '0').repeat(found.length),
  );

  const [, field] = AWAITS_VALUE.exec(code) ?? [];
  const values = field ? await suggestValues(field, typed, vocabulary) : [];
  if (isInside) return { typed, options: values };
  if (/\d$/.test(code)) return null;
  const [, path] = /\b([a-z]\w*(?:\.\w+)*)\.$/i.exec(code) ?? [];
  if (path) return { typed: `.${typed}`, options: keysBelow(path, vocabulary) };
  return (
    suggestParameters(before, vocabulary) ?? {
      typed,
      options: [...values, ...words(query, code, vocabulary)],
    }
  );
};

function words(query: string, code: string, vocabulary: Vocabulary): Completion[] {
  if (/\|\s*$/.test(code)) return keywords(VOCABULARY.operators);
  if (/\bkind\s*=\s*$/.test(code)) return keywords(VOCABULARY.joinKinds);
  if (/\blet\s+$/.test(code)) return [];
  const statementsEnd = code.lastIndexOf(';') + 1;
  const lets = Array.from(code.slice(0, statementsEnd).matchAll(/\blet\s+(\w+)/g), ([, label = '']) => ({
    label,
  }));
  if (AWAITS_TABLE.test(code))
    return [{ label: EVENTS_TABLE, boost: 1 }, ...lets, ...keywords(VOCABULARY.statements)];

  const { start, pipe } = currentPipeline(code);
  const [operator = ''] = /[\w-]+/.exec(code.slice(pipe ?? start)) ?? [];
  const [, previous] = /(!?[\w-]*\w~?|[)\]}])\s+$/.exec(code) ?? [];
  if (previous && !LEADS_TO_OPERAND.has(previous)) {
    const between = VOCABULARY.scalarOperators.filter((each) => /\w/.test(each));
    return keywords(
      ['where', 'filter'].includes(operator) ? between : ['by', 'on', 'asc', 'desc', ...between],
    );
  }

  const source = query.slice(0, statementsEnd) + query.slice(start, pipe).replace(/^\s*let\s+\w+\s*=/, '');
  const types = Object.entries(vocabulary.parameters).map(([name, type]) => [name, { type }]);
  const columns = check(source, Object.fromEntries(types)).shape?.columns ?? VOCABULARY.columns;
  const functions = [...(operator === 'summarize' ? VOCABULARY.aggregates : []), ...VOCABULARY.functions];
  return [
    ...columns.map(({ name, type }) => ({
      label: name,
      apply: isPlainName(name) ? name : accessorOf(name),
      detail: type,
      boost: 1,
    })),
    ...lets,
    ...functions.map(({ name, forms }) => ({
      label: name,
      apply: `${name}(`,
      detail: forms[0]?.slice(name.length),
    })),
  ];
}

/** Where the pipeline that the text ends in begins, and its last pipe. What lies between gives the columns. */
function currentPipeline(code: string): { start: number; pipe?: number } {
  let open: { start: number; pipe?: number }[] = [{ start: 0 }];
  for (const { 0: mark, index } of code.matchAll(/[();|]/g)) {
    if (mark === ';') open = [{ start: index + 1 }];
    else if (mark === '(') open.push({ start: index + 1 });
    else if (mark === '|') open.push({ start: open.pop()?.start ?? 0, pipe: index });
    else open.pop();
  }
  return open.findLast(({ pipe }) => pipe !== undefined) ?? { start: code.lastIndexOf(';') + 1 };
}

function keysBelow(path: string, { catalogue }: Vocabulary): Completion[] {
  const above = path.split('.');
  const options = new Map<string, Completion>();
  for (const { path: each, kind } of [
    ...catalogue.event,
    ...catalogue.eventTypes.flatMap(({ payload }) => payload),
  ]) {
    const below = payloadKeys(each);
    const keys = below ? ['Payload', ...below] : each.split('.');
    const key = keys[above.length];
    if (key === undefined || above.some((name, at) => name !== keys[at])) continue;
    const detail = keys.length === above.length + 1 ? kind : undefined;
    options.set(key, { label: `.${key}`, displayLabel: key, apply: accessorOf(key), detail });
  }
  return [...options.values()];
}
