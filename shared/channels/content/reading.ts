import { z } from 'zod';
import type {
  Category,
  ContentData,
  ContentNode,
  ContentType,
  ContentVersion,
  ListedContent,
  SearchHit,
} from '../../content/model.ts';
import type { DetailedResolution } from '../../content/routing.ts';
import { channel, type Page, returns } from '../channel.ts';
import { address, id, key, language } from './fields.ts';

export const readingChannels = {
  'content.list': channel({
    input: z.object({}),
    output: returns<ListedContent[]>(),
    permission: 'content.read',
    runs: 'query',
  }),
  'content.resolve': channel({
    input: z.object({ url: address }),
    output: returns<DetailedResolution>(),
    permission: 'content.read',
  }),
  /** `ref` is a key, a GUID or an address. */
  'content.find': channel({
    input: z.object({ ref: address, language: language.optional() }),
    output: returns<Page<ContentData>>(),
    permission: 'content.read',
  }),
  'content.get': channel({
    input: z.object({ key }),
    output: returns<ContentData>(),
    permission: 'content.read',
  }),
  /** The items with the given ids or GUIDs; otherwise a stretch of a parent's children, by default the root's. */
  'content.nodes': channel({
    input: z.object({
      language: language.optional(),
      ids: z.array(id).max(1000).optional(),
      guids: z.array(z.guid()).max(1000).optional(),
      parentId: id.optional(),
      start: z.int().nonnegative().default(0),
      count: z.int().min(1).max(1000).default(200),
    }),
    output: returns<Page<ContentNode>>(),
    permission: 'content.read',
  }),
  'content.node': channel({
    input: z.object({ key }),
    output: returns<ContentNode>(),
    permission: 'content.read',
  }),
  'content.search': channel({
    input: z.object({
      text: z.string().max(200),
      language: language.optional(),
      limit: z.int().min(1).max(1000).optional(),
    }),
    output: returns<Page<SearchHit>>(),
    permission: 'content.read',
  }),
  'content.versions': channel({
    input: z.object({ contentId: id, language: language.optional() }),
    output: returns<Page<ContentVersion>>(),
    permission: 'content.read',
  }),
  'content.version': channel({
    input: z.object({ id }),
    output: returns<ContentVersion>(),
    permission: 'content.read',
  }),
  'content.types': channel({
    input: z.object({}),
    output: returns<Page<ContentType>>(),
    permission: 'content.read',
  }),
  'content.categories': channel({
    input: z.object({}),
    output: returns<Page<Category>>(),
    permission: 'content.read',
  }),
  'content.languages': channel({
    input: z.object({}),
    output: returns<Page<{ code: string }>>(),
    permission: 'content.read',
  }),
  /** Empty unless the file is a picture that is safe and small enough to show. */
  'content.picture': channel({
    input: z.object({ hash: z.hash('sha256') }),
    output: returns<Page<{ hash: string; dataUrl: string }>>(),
    permission: 'content.read',
  }),
};
