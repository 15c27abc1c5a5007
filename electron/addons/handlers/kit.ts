import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Handlers } from '#core/feature.ts';
import type { kitChannels } from '#shared/channels/addons/kit.ts';
import { CodedError } from '#shared/errors.ts';
import { describeFault } from '../folders.ts';
import { newAddon } from '../kit/new-addon.ts';
import { preparePackage } from '../kit/pack.ts';

export const kitHandlers: Handlers<typeof kitChannels> = {
  'addons.new': ({ id, folder }, call) => ({
    id,
    folder: resolve(folder),
    files: newAddon(id, folder, call),
  }),

  async 'addons.pack'({ folder, out }, call) {
    const { fileName, writeTo, ...contents } = preparePackage(folder);
    const file = join(resolve(out), fileName);
    if (call.dryRun) return { file, ...contents };
    try {
      mkdirSync(out, { recursive: true });
    } catch (error) {
      throw new CodedError('storage', describeFault(out, error));
    }
    await writeTo(call.createFile({ path: file }));
    return { file, ...contents };
  },
};
