import { readFileSync, statSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';
import type { Condition } from '#shared/audience/condition.ts';
import { conditionSchema } from '#shared/audience/condition-schema.ts';
import { messageOf } from '#shared/errors.ts';

const MAX_FILE_MB = 16;

export function conditionOption(): Option {
  return new Option(
    '--condition <json|file>',
    "rules as JSON, or a file with them: a segment's Condition",
  ).argParser(parseCondition);
}

function parseCondition(argument: string): Condition {
  let json: unknown;
  try {
    json = JSON.parse(/^\s*[{[]/.test(argument) ? argument : readText(argument));
  } catch (error) {
    throw new InvalidArgumentError(
      `${error instanceof SyntaxError ? 'It is not JSON: ' : ''}${messageOf(error)}`,
    );
  }
  const { data, error } = conditionSchema.safeParse(json);
  if (data) return data;
  const faults = error.issues
    .slice(0, 3)
    .map(({ path, message }) => `${path.join('.') || 'condition'}: ${message}`);
  throw new InvalidArgumentError(faults.join('; '));
}

/** Windows PowerShell's `>` writes UTF-16, and Notepad may put a mark before UTF-8. */
function readText(path: string): string {
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file?.isFile()) throw new Error('It is neither JSON nor a file.');
  if (file.size > MAX_FILE_MB * 2 ** 20) throw new Error(`The file is larger than ${MAX_FILE_MB} MB.`);
  const bytes = readFileSync(path);
  return new TextDecoder({ 255: 'utf-16le', 254: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8').decode(bytes);
}
