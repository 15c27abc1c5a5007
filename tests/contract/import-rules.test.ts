import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { toolScript } from '../../scripts/lib/tools.ts';
import { tempFolder } from '../support/folders.ts';

const FEATURES = ['addons', 'admin', 'audience', 'content'];
const featurePairs = FEATURES.flatMap((from) => FEATURES.filter((to) => to !== from).map((to) => [from, to]));
const from = (folder, ...specifiers) => specifiers.map((specifier) => [folder, specifier]);

const FORBIDDEN = [
  ...from('shared', 'node:fs', 'fs', 'electron', 'react', '#core/x.ts', '#shell/x.ts'),
  ...from('shared', '../electron/core/x.ts', '../renderer/shell/x.ts'),
  ...from('electron/core', 'electron', 'electron/main', '../hosts/cli/x.ts', './root/x.ts', '#shell/x.ts'),
  ...from('electron/core/root', 'electron', '../../hosts/x.ts'),
  ...from('electron/hosts/cli', 'electron', '../../../renderer/shell/x.ts'),
  ...from('electron/hosts/http', 'electron', '#shell/x.ts'),
  ...from('electron/hosts/desktop', '#shell/x.ts'),
  ...from('renderer/shell', 'node:fs', 'electron', '#core/x.ts', '../../electron/core/x.ts'),
  ...FEATURES.flatMap((feature) => [
    ...from('electron/core', `../${feature}/x.ts`),
    ...from('electron/core/files', `../../${feature}/x.ts`),
    ...from(`electron/${feature}`, 'electron', '../hosts/x.ts', '#core/root/x.ts', '#shell/x.ts'),
    ...from('renderer/shell/ui', `../../${feature}/x.ts`),
    ...from(`renderer/${feature}`, 'node:fs', 'electron', '#core/x.ts', `../../electron/${feature}/x.ts`),
  ]),
  ...featurePairs.flatMap(([one, other]) => [
    ...from(`electron/${one}`, `../${other}/x.ts`),
    ...from(`electron/${one}/deep`, `../../${other}/deep/x.ts`),
    ...from(`renderer/${one}`, `../${other}/x.ts`),
  ]),
];

const ALLOWED = [
  ...from('shared', 'zod', './content/x.ts'),
  ...from('electron/hosts/desktop', 'electron', '#core/root/x.ts'),
  ...from('renderer/shell', 'react', '#shared/x.ts'),
  ...FEATURES.flatMap((feature) => [
    ...from('electron/core/root', `../../${feature}/x.ts`),
    ...from(`electron/${feature}`, 'node:fs', '#core/x.ts', `#shared/${feature}/x.ts`),
    ...from(`renderer/${feature}`, '#shell/x.ts', `#shared/${feature}/x.ts`),
  ]),
];

/** Lints one small file for each import, under the project's own configuration. */
function refusedAmong(imports) {
  const root = tempFolder();
  for (const name of ['biome.json', '.gitignore']) copyFileSync(name, join(root, name));
  for (const [index, [folder, specifier]] of imports.entries()) {
    const file = join(root, folder, `case-${index}.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `import { x } from '${specifier}';\n\nx();\n`);
  }
  const biome = resolve(toolScript('@biomejs/biome', 'biome'));
  const args = [biome, 'lint', '--vcs-enabled=false', '--reporter=github', '--max-diagnostics=none'];
  const { stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  const refusals = stdout
    .split('\n')
    .filter((line) => /^::error title=\S*(noRestrictedImports|noNodejsModules)/.test(line));
  return imports.filter((_, index) => refusals.some((line) => line.includes(`case-${index}.ts`)));
}

test('the linter refuses each import that points the wrong way, and no other', () => {
  expect(refusedAmong([...FORBIDDEN, ...ALLOWED])).toEqual(FORBIDDEN);
});
