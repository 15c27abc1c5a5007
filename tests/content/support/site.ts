import { join } from 'node:path';
import { openTestCore } from '../../support/core.ts';
import { tempFolder } from '../../support/folders.ts';
import { smallSite, writePackage } from './packages.ts';

export function tempPackage(items = smallSite(), options = {}) {
  return writePackage(join(tempFolder(), 'site.episerverdata'), items, options);
}

/** An empty workspace, with shorthands for what content tests do all the time. */
export async function openEmptySite() {
  const core = await openTestCore();
  const { call } = core;
  const find = async (ref, language) => (await call('content.find', { ref, language })).items[0];
  return {
    ...core,
    find,
    list: () => call('content.list', {}),
    resolve: (url) => call('content.resolve', { url }),
    importItems: async (items, options) =>
      call('content.import', { file: { path: await tempPackage(items, options) } }),
    async save(ref, changes) {
      const { key, etag } = await find(ref);
      return call('content.save', { key, etag, ...changes });
    },
    async publish(ref) {
      const { key, etag } = await find(ref);
      return call('content.publish', { key, etag });
    },
  };
}

export async function openSite(items, options) {
  const site = await openEmptySite();
  await site.importItems(items, options);
  return site;
}
