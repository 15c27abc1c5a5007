import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inspectFile } from '#core/files/input-file.ts';
import { inspectModules } from '../../electron/addons/installer/inspect-modules.ts';
import { arrange } from '../../electron/addons/installer/layout.ts';
import { withArchive } from '../../electron/addons/packages/archive.ts';
import { realPath } from '../support/real-data.ts';

test('every module in the feed has a safe zip and a module.config that can be read', async () => {
  const site = { config: null, brings: new Map() };
  const modules = new Map();
  const notices = [];
  for (const name of readdirSync(realPath('addons', 'feed'), { recursive: true }).filter((each) =>
    each.endsWith('.nupkg'),
  )) {
    await withArchive(inspectFile(realPath('addons', 'feed', name), name), async (archive) => {
      const arrangement = arrange(archive.manifest, [...archive.files.keys()], site, 'net48');
      const found = await inspectModules(archive, arrangement, name);
      if (found.modules.length > 0) modules.set(name, found.modules);
      notices.push(...found.notices);
    });
  }
  expect(modules.size).toBeGreaterThan(50);
  expect(modules.get('Geta.404Handler.1.2.1.nupkg')).toEqual(['BVNetwork.404Handler']);
  expect(modules.get('EPiServer.Commerce.UI.13.31.1.nupkg')).toEqual([
    'EPiServer.Commerce.Shell',
    'Commerce',
  ]);
  expect(notices).toEqual([]);
});
