import { MAX_PAYLOAD_DEPTH, payloadKeys, payloadPath } from '#shared/audience/field.ts';
import type { ImportKind } from '#shared/audience/history.ts';
import { IMPORT_FIELDS, type ImportField } from '#shared/audience/import-fields.ts';
import { CodedError } from '#shared/errors.ts';
import { quoted } from '../notes.ts';

export type PayloadTarget = { field: 'Payload'; path: string[] };

/** Where a column's values go. */
export type Target = { field: ImportField } | PayloadTarget | { field: 'ignore' };

/** The target that a path such as `Info.Email` or `Payload.shop.tier` names, if it names one. */
export function findTarget(text: string, kind: ImportKind): Target | null {
  const escaped = payloadKeys(text);
  if (escaped) return { field: 'Payload', path: escaped };
  const [root = '', ...path] = text.split('.');
  if (root.toLowerCase() === 'payload') {
    const isValid = path.length > 0 && path.length <= MAX_PAYLOAD_DEPTH && path.every(Boolean);
    return isValid ? { field: 'Payload', path } : null;
  }
  // An event has the person under `User`.
  const wanted = text
    .toLowerCase()
    .replace(/^deviceids$/, 'deviceid')
    .replace(/^user\.email$/, 'info.email')
    .replace(/^user\.(?=name$|info\.)/, '');
  const field = IMPORT_FIELDS[kind].find((each) => each.toLowerCase() === wanted);
  return field ? { field } : null;
}

export function parseTarget(text: string, kind: ImportKind): Target {
  const target: Target | null =
    text.toLowerCase() === 'ignore' ? { field: 'ignore' } : findTarget(text, kind);
  if (target) return target;
  throw new CodedError(
    'invalid-input',
    `${quoted(text)} is not a field of ${kind === 'events' ? 'an event' : 'a profile'}. Use ${IMPORT_FIELDS[kind].join(', ')}, Payload.<name> (up to ${MAX_PAYLOAD_DEPTH} levels) or ignore.`,
  );
}

export function targetName(target: Target): string {
  return target.field === 'Payload' ? payloadPath(target.path) : target.field;
}

/** The same field, or a payload value and something inside it. */
export function collide(a: Target, b: Target): boolean {
  if (a.field !== 'Payload' || b.field !== 'Payload') return a.field === b.field;
  return a.path.every((key, depth) => key === (b.path[depth] ?? key));
}
