import { z } from 'zod';
import type { ContentData } from '../../content/model.ts';
import type { UrlChange } from '../../content/redirects.ts';
import { fileRefSchema } from '../../files.ts';
import { LANGUAGE_STORES } from '../../stores/content/languages.ts';
import { ROUTING_STORES } from '../../stores/content/routing.ts';
import { VERSION_STORES } from '../../stores/content/versions.ts';
import { channel, returns } from '../channel.ts';
import { draftChanges } from './draft-changes.ts';
import { key } from './fields.ts';

/** The tree is missing here because it follows the content data store. */
const EDITED_STORES = [
  'epi.cms.contentdata',
  'epi.cms.contentversion',
  ...VERSION_STORES,
  ...LANGUAGE_STORES,
  ...ROUTING_STORES,
  'epi.shell.context',
  'sitedeck.content.search',
] as const;

export const editingChannels = {
  'content.save': channel({
    input: z.object({ key, etag: z.string(), ...draftChanges.shape }),
    output: returns<ContentData>(),
    permission: 'content.write',
    writes: 'site',
    changes: EDITED_STORES,
  }),
  /** Gives a media item another file, in a draft. What points at the item follows. */
  'content.replaceFile': channel({
    input: z.object({ key, etag: z.string(), file: fileRefSchema }),
    output: returns<ContentData>(),
    permission: 'content.write',
    runs: 'job',
    writes: 'site',
    changes: [...EDITED_STORES, 'sitedeck.workspace.usage'],
  }),
  'content.publish': channel({
    input: z.object({ key, etag: z.string() }),
    output: returns<ContentData & { changes: UrlChange[] }>(),
    permission: 'content.publish',
    writes: 'site',
    changes: EDITED_STORES,
  }),
};
