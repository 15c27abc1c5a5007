import { z } from 'zod';
import type { Dispose } from '#shared/emitter.ts';
import { CodedError } from '#shared/errors.ts';
import { withinOwnStore } from '#shared/stores/addons/console.ts';
import { storeEntries } from '#shared/stores/index.ts';
import { type CallAnyChannel, fetchItem } from '#shared/stores/requests.ts';
import type { Shell } from '#shell/shell.ts';
import type { LoadedAddon } from './loaded-addon.ts';

export const STORE_VERBS = ['get', 'query', 'add', 'put', 'putMany', 'remove'] as const;

export const storeSchema = z.object({ name: z.string().max(200), isOwn: z.boolean() });
type StoreChoice = z.output<typeof storeSchema>;

const nameOf = ({ name, isOwn }: StoreChoice): string => (isOwn ? 'sitedeck.addons.data' : name);

/** Never from the console's cache: every call goes to the dispatcher, which knows what the add-on may do. */
export async function callStore(
  { shell, id: addon }: LoadedAddon,
  choice: StoreChoice,
  verb: (typeof STORE_VERBS)[number],
  input: unknown,
): Promise<unknown> {
  const store = storeEntries.find(([name]) => name === nameOf(choice))?.[1];
  if (!store) throw new CodedError('not-found', `There is no store "${choice.name}".`);
  const asAddon: CallAnyChannel = (channel, value) => shell.call(channel, value as never, { addon });
  const call = choice.isOwn ? withinOwnStore(asAddon, addon, choice.name) : asAddon;
  if (verb === 'get') return fetchItem(store, input, call);

  const channel = store[verb];
  if (!channel) throw new CodedError('invalid-input', `The store "${choice.name}" has no "${verb}".`);
  if (verb === 'remove') return void (await call(channel, { [store.idProperty]: input }));
  return call(channel, verb === 'putMany' ? { items: input } : input);
}

/** Says only that something may have changed. What did, the frame has to ask. */
export function watchStore({ stores }: Shell, choice: StoreChoice, listener: () => void): Dispose {
  const name = nameOf(choice);
  // The tree's changes are announced as those of the store that it follows.
  const names = name === 'epi.cms.content.light' ? [name, 'epi.cms.contentdata'] : [name];
  return stores.onChange((changed) => {
    if (changed === null || names.includes(changed)) listener();
  });
}
