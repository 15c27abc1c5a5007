import type { z } from 'zod';
import type { Workspace } from '#core/workspace.ts';
import type { AuditTarget } from '#shared/admin/audit.ts';
import type { ChannelName, ChannelOutput, channels } from '#shared/channels/index.ts';
import type texts from '../../../resources/locales/en/audit-entries.json';

type WithoutPlural<Key> = Key extends `${infer Stem}_${'one' | 'other'}` ? Stem : Key;

type Action = WithoutPlural<keyof typeof texts.actions>;
type DetailName = keyof typeof texts.details;

/** All that is stored about a call. Pick each value by name: an input or an answer may hold a secret. */
export interface Description {
  /** Its sentence in `audit-entries.json`. By default the channel's name. */
  action?: Action;
  subject?: string | null;
  target?: AuditTarget;
  count?: number;
  /** Shown beside the sentence. Empty ones are left out. */
  details?: Partial<Record<DetailName, string | number | readonly string[] | null>>;
  /** For what comes in a stream, such as autosaves: it joins a recent entry that says the same. */
  merges?: true;
  /** For a call that nobody is signed in for. By default the caller. */
  actor?: string;
}

type Input<Name extends ChannelName> = z.output<(typeof channels)[Name]['input']>;

/** Null when the call changed nothing. */
type Described = Description | Description[] | null;

export type Rule<In = never, Out = never> =
  | ((input: In, output: Out, workspace: Workspace) => Described)
  /** For what has to be looked up before the change, such as a name that it takes away. */
  | { before(input: In, workspace: Workspace): (output: Out) => Described }
  /** Why its calls leave no entry. */
  | { exempt: string };

/** Every channel that writes needs a rule. One that only reads may have one, as exports do. */
export type Rules = { [Name in ChannelName]?: Rule<Input<Name>, ChannelOutput<Name>> };

/** The names of the fields that a call gave, never their values. */
export function givenFields<Fields extends object>(
  input: Fields,
  ...names: (keyof Fields & string)[]
): string[] {
  return names.filter((name) => input[name] !== undefined);
}
