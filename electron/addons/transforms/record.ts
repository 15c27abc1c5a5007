import { z } from 'zod';
import { readJson } from '../site/read-json.ts';
import type { SiteFolder } from '../site/site-folder.ts';
import { sitePathSchema } from '../site/site-path.ts';
import type { Layer } from './config-file.ts';

/** Beside the ledger, where IIS serves nothing: it holds earlier texts of web.config. */
export const RECORD_FILE = 'App_Data/Sitedeck/transforms.json';

const transformSchema = z.object({
  kind: z.enum(['merge', 'install', 'uninstall']),
  entry: z.string(),
  text: z.string(),
});

/** Once released, fields can only be added. `before` and `after` point into `texts`. */
const recordSchema = z
  .object({
    format: z.literal(1),
    layers: z.array(
      z.object({
        path: sitePathSchema,
        key: z.string(),
        transforms: z.array(transformSchema),
        before: z.int().min(0),
        after: z.int().min(0),
      }),
    ),
    texts: z.array(z.string().nullable()),
  })
  .refine(
    ({ layers, texts }) => layers.every(({ before, after }) => Math.max(before, after) < texts.length),
    'a text is missing',
  );

/** Each config file's layers, by its path in lower case. */
export type ConfigRecord = Map<string, Layer[]>;

export function readRecord(folder: SiteFolder): ConfigRecord {
  const { layers = [], texts = [] } =
    readJson(folder.absolute(folder.spell(RECORD_FILE)), recordSchema) ?? {};
  const record: ConfigRecord = new Map();
  for (const { path, key, transforms, before, after } of layers) {
    const layer = { key, transforms, before: texts[before] ?? null, after: texts[after] ?? null };
    record.set(path, [...(record.get(path) ?? []), layer]);
  }
  return record;
}

/** Null when there is nothing left to remember. */
export function serializeRecord(record: ConfigRecord): Buffer | null {
  const all = [...record].flatMap(([path, layers]) => layers.map((layer) => ({ path, ...layer })));
  if (all.length === 0) return null;
  const texts = [...new Set(all.flatMap(({ before, after }) => [before, after]))];
  const layers = all.map((each) => ({
    ...each,
    before: texts.indexOf(each.before),
    after: texts.indexOf(each.after),
  }));
  return Buffer.from(`${JSON.stringify({ format: 1, layers, texts }, null, 2)}\n`);
}
