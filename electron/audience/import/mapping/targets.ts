import { MAX_PAYLOAD_DEPTH } from '#shared/audience/field.ts';
import { INFO_KEYS, type InfoKey } from '#shared/audience/profile.ts';
import { CodedError } from '#shared/errors.ts';
import { quoted } from '../notes.ts';

const PLAIN_FIELDS = [
  'DeviceId',
  'Name',
  'FirstName',
  'MiddleName',
  'LastName',
  'ProfileManager',
  'FirstSeen',
  'LastSeen',
  'Visits',
] as const;

/** A Profile Store path outside the payload, or one of the parts that `Name` is put together from. */
export type Field = (typeof PLAIN_FIELDS)[number] | `Info.${InfoKey}`;

export const FIELDS: Field[] = [...PLAIN_FIELDS, ...INFO_KEYS.map((key) => `Info.${key}` as const)];

/** Where a column's values go. */
export type Target = { field: Field } | { field: 'Payload'; path: string[] } | { field: 'ignore' };

/** The target that a path such as `Info.Email` or `Payload.shop.tier` names, if it names one. */
export function findTarget(text: string): Target | null {
  const [root = '', ...path] = text.split('.');
  if (root.toLowerCase() === 'payload') {
    const isValid = path.length > 0 && path.length <= MAX_PAYLOAD_DEPTH && path.every(Boolean);
    return isValid ? { field: 'Payload', path } : null;
  }
  const wanted = text.toLowerCase().replace(/^deviceids$/, 'deviceid');
  const field = FIELDS.find((each) => each.toLowerCase() === wanted);
  return field ? { field } : null;
}

export function parseTarget(text: string): Target {
  const target: Target | null = text.toLowerCase() === 'ignore' ? { field: 'ignore' } : findTarget(text);
  if (target) return target;
  throw new CodedError(
    'invalid-input',
    `${quoted(text)} is not a field of a profile. Use ${FIELDS.join(', ')}, Payload.<name> (up to ${MAX_PAYLOAD_DEPTH} levels) or ignore.`,
  );
}

export function targetName(target: Target): string {
  return target.field === 'Payload' ? ['Payload', ...target.path].join('.') : target.field;
}
