import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inspectFile } from '#core/files/input-file.ts';
import { withArchive } from '../../electron/addons/packages/archive.ts';
import { readTransforms } from '../../electron/addons/transforms/read-transforms.ts';
import { writeFiles } from '../addons/support.ts';
import { configAfter } from '../addons/transform-support.ts';
import { openTestCore } from '../support/core.ts';
import { snapshotFolder, tempFolder } from '../support/folders.ts';
import { realPath } from '../support/real-data.ts';

const webConfig = () => readFileSync(realPath('addons', 'sites', 'cms9', 'web.config'), 'utf8');

test('Forms registers its module, and its removal leaves the site byte for byte as it was', async () => {
  const core = await openTestCore();
  const site = writeFiles(tempFolder(), { 'web.config': webConfig() });
  const before = snapshotFolder(site);
  await core.call('addons.install', {
    site,
    feeds: [realPath('addons', 'feed')],
    packages: ['EPiServer.Forms@4.30.3'],
  });
  expect(readFileSync(join(site, 'web.config'), 'utf8')).toContain(
    '\n      <add name="EPiServer.Forms" />\n',
  );
  await core.call('addons.remove', { site, id: 'EPiServer.Forms' });
  expect(snapshotFolder(site)).toEqual(before);
});

test("every package's transforms of web.config apply, and are undone around the user's edits", async () => {
  const edited = (text) =>
    text.replace('<add name="CMS" />', '<add name="CMS" />\n      <add name="Mine" />');
  let changed = 0;
  for (const name of readdirSync(realPath('addons', 'feed')).filter((each) => each.endsWith('.nupkg'))) {
    const transforms = await withArchive(inspectFile(realPath('addons', 'feed', name), name), (archive) =>
      readTransforms(
        archive,
        [...archive.files.keys()].filter((path) => /^content\/(net\d+\/)?web\.config\./i.test(path)),
      ),
    );
    const file = configAfter(webConfig(), {});
    expect(file.put(name, name, transforms), name).toBeNull();
    if (file.text !== webConfig()) changed++;
    file.text = edited(file.text);
    expect(file.withdraw(name), name).toEqual([]);
    expect(file.text, name).toBe(edited(webConfig()));
  }
  expect(changed).toBeGreaterThan(80);
});
