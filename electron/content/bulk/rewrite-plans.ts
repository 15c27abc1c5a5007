import type { Database } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import type { BulkAction } from '#shared/channels/content/bulk.ts';
import { name as nameSchema } from '#shared/channels/content/fields.ts';
import { type BulkChange, NAME_PROPERTY } from '#shared/content/bulk.ts';
import { fieldsOfContent, leavesOf, withValues } from '#shared/content/form.ts';
import type { Property } from '#shared/content/properties.ts';
import { spellTyped } from '#shared/content/typed-value.ts';
import { mapValues } from '#shared/content/walk.ts';
import { CodedError } from '#shared/errors.ts';
import { requireAccess } from '../access/access.ts';
import { checkValue } from '../editing/check-value.ts';
import { type DraftChanges, writeDraft } from '../editing/write-draft.ts';
import { publishPrimary } from '../publishing/publish.ts';
import { readableText } from '../publishing/readable-text.ts';
import { branchesOf } from '../repository/branches.ts';
import { listTypes } from '../repository/catalogues.ts';
import { propertiesOf } from '../repository/versions.ts';
import type { View } from '../repository/views.ts';
import { changeOf } from './excerpt.ts';
import type { Outcome, Planner } from './plans.ts';
import { type Replacing, replacerOf } from './replace.ts';

type Editing = Extract<BulkAction, { kind: 'edit' }>;

export function replacePlanner(db: Database, call: Call, action: Replacing): Planner {
  const replacer = replacerOf(action);
  return (view) => {
    const { version } = view;
    const name = replacer.inText(version.name);
    const changes: BulkChange[] = name === version.name ? [] : [changeOf(NAME_PROPERTY, version.name, name)];
    const replaced: [path: string, former: Property, value: string][] = [];
    const properties = mapValues(propertiesOf(db, version.id), ({ path, property, languageSpecific }) => {
      const value = replacer.inValue(property);
      if (value === null || value === property.value) return property;
      replaced.push([path, property, value]);
      changes.push(valueChange(db, view, path, { ...property, languageSpecific }, value));
      return { ...property, value: value || null };
    });
    if (changes.length === 0) return null;
    return {
      changes,
      apply() {
        for (const [path, former, value] of replaced) checkValue(db, path, former, value);
        const newName = name === version.name ? undefined : checkedName(name);
        return rewrite(db, call, view, { name: newName, properties }, action.publish);
      },
    };
  };
}

export function editPlanner(
  db: Database,
  call: Call,
  { field, value, publish }: Editing,
  isOneLanguage: boolean,
): Planner {
  if (field === NAME_PROPERTY) return renamePlanner(db, call, checkedName(value), publish);
  const types = listTypes(db);
  return (view) => {
    const { item, version } = view;
    const stored = propertiesOf(db, version.id);
    const fields = fieldsOfContent({ ...item, properties: stored }, types);
    const { path, property } =
      leavesOf(fields).find((each) => each.path.toLowerCase() === field.toLowerCase()) ?? {};
    if (!path || !property) return null;

    if (!property.languageSpecific && version.language !== item.masterLanguage) {
      // With all languages chosen, the master's own row makes the change.
      if (!isOneLanguage) return null;
      const apply = (): never => {
        throw new CodedError(
          'invalid-input',
          `${path} is shared by all languages. Change it in ${item.masterLanguage}.`,
        );
      };
      return { changes: [], apply };
    }
    if (spellTyped(value, property) === property.value) return null;
    return {
      changes: [valueChange(db, view, path, property, value)],
      apply() {
        const values = new Map([[path, checkValue(db, path, property, value)]]);
        return rewrite(db, call, view, { properties: withValues(stored, fields, values) }, publish);
      },
    };
  };
}

function renamePlanner(db: Database, call: Call, name: string, publish: boolean): Planner {
  return (view) =>
    view.version.name === name
      ? null
      : {
          changes: [changeOf(NAME_PROPERTY, view.version.name, name)],
          apply: () => rewrite(db, call, view, { name }, publish),
        };
}

/** A draft that was there before holds someone's other changes, which a bulk change must not publish. */
function rewrite(
  db: Database,
  call: Call,
  { item, version }: View,
  changes: DraftChanges,
  publish: boolean,
): Outcome {
  requireAccess(db, call.caller, item, 'edit');
  if (version.status === 'DelayedPublish') {
    throw new CodedError('conflict', 'It is scheduled for publishing. Withdraw it before changing it.');
  }
  writeDraft(db, call, item.id, version.language, changes);
  if (!publish || version.status === null) return {};
  if (version.status !== 'Published') return { staysDraft: true };
  publishPrimary(db, call, item.id, version.language);
  return {};
}

function valueChange(
  db: Database,
  { item }: View,
  path: string,
  former: Property,
  value: string,
): BulkChange {
  const isShared = !former.languageSpecific && branchesOf(db, item.id).length > 1;
  const [from, to] = [readableText(former, String), readableText({ ...former, value }, String)];
  // A change to an address or an alternative text shows only in the markup.
  const change = from === to ? changeOf(path, former.value ?? '', value) : changeOf(path, from, to);
  return { ...change, ...(isShared && { isShared }) };
}

function checkedName(name: string): string {
  const { data, error } = nameSchema.safeParse(name);
  if (error) throw new CodedError('invalid-input', `${error.issues[0]?.message}.`);
  return data;
}
