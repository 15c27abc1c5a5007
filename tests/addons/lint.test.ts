import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliFor } from '../support/cli.ts';
import { tempFolder } from '../support/folders.ts';
import { siteHere } from './site-here.ts';
import { writeFeed } from './support.ts';

const FEED = [
  { id: 'Frame', version: '1.0.0', needs: { Base: '1.0' } },
  { id: 'Base', version: '1.0.0', files: { 'lib/Base.Runtime.dll': '' } },
  { id: 'Loop', version: '1.0.0', needs: { 'Fjallvind.Circle': '1.0' } },
];
const BOTH = { Frame: '1.0', Base: '1.0' };
const JSON_DLL = { 'lib/net45/Newtonsoft.Json.dll': '' };
const CASES = {
  Sound: [
    { needs: { Frame: '[1,2)' }, files: { 'lib/Fjallvind.Core.dll': '', 'lib/sv/X.resources.dll': '' } },
    [],
  ],
  FourthZero: [{ version: '1.2.3.0' }, []],
  Revision: [{ version: '1.2.3.4' }, ['version-form']],
  Short: [{ version: '1.2' }, ['version-form']],
  Open: [{ needs: { Frame: '(,2)' } }, ['missing-lower-bound']],
  Indirect: [{ needs: BOTH }, ['indirect-dependency']],
  Direct: [{ needs: BOTH, files: { 'lib/Fjallvind.Direct.dll': '\0Base.Runtime\0' } }, []],
  Circle: [{ needs: { Loop: '1.0' } }, ['circular-dependency']],
  Bundle: [
    { files: { ...JSON_DLL, 'content/jquery-1.9.1.min.js': '' } },
    ['bundled-assembly', 'bundled-script'],
  ],
  Renamed: [{ files: { 'lib/Trails.dll': '' } }, []],
  Sibling: [{ files: { 'lib/Fjallvind.Sibling.dll': '', 'lib/Frame.dll': '' } }, []],
  Wrapper: [{ tags: 'EPiServerModulePackage EPiServerDependency', files: JSON_DLL }, []],
  HalfTagged: [{ tags: 'EPiServerDependency' }, ['tags']],
  Module: [{ tags: 'EPiServerAddOn', files: { 'content/module.config': '<module />' } }, ['tags']],
  Untagged: [{ tags: 'maps' }, ['tags']],
};
const PACKAGES = Object.entries(CASES).map(([name, [fields]]) => ({
  id: `Fjallvind.${name}`,
  version: '1.0.0',
  tags: 'EPiServerModulePackage',
  ...fields,
}));

test('each guideline finds its breach, and nothing in a package that keeps it', async () => {
  const { call, feed } = await siteHere([...FEED, ...PACKAGES]);
  for (const { id, version } of PACKAGES) {
    const { problems } = await call('lint', { file: { path: join(feed, `${id}.${version}.nupkg`) } });
    expect(
      problems.map(({ rule }) => rule),
      id,
    ).toEqual(CASES[id.split('.')[1]][1]);
  }
});

test('the command names the circle, and fails only with --strict', async () => {
  const feed = await writeFeed(tempFolder(), [...FEED, ...PACKAGES]);
  const lint = (...flags) =>
    cliFor()('addons', 'lint', join(feed, 'Fjallvind.Circle.1.0.0.nupkg'), '--feed', feed, ...flags);
  const message = 'The package depends on itself: Fjallvind.Circle → Loop → Fjallvind.Circle.';
  expect(await lint('--json')).toMatchObject({
    status: 0,
    json: { problems: [{ rule: 'circular-dependency', message }] },
  });
  expect((await lint('--strict')).status).toBe(1);
});
