import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { smallSite, writePackage } from '../content/support/packages.ts';
import { Newcomer, node20 } from './newcomer.ts';

const test = base.extend({
  user: async ({}, use) => {
    const user = new Newcomer();
    await use(user);
    await user.leave();
  },
});

const SOURCES = {
  async 'the tarball'(user) {
    const [{ filename }] = JSON.parse(
      await user.run('npm', ['pack', '--json', '--pack-destination', user.root]),
    );
    return join(user.root, filename);
  },

  // A repository of the files as they stand, so that work which is not yet committed is tested too.
  async 'a git URL'(user) {
    const repository = join(user.root, 'sitedeck.git');
    const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'];
    const flags = [`--git-dir=${repository}`, '--work-tree=.', ...settings.flatMap((each) => ['-c', each])];
    await user.run('git', ['init', '--bare', repository]);
    await user.run('git', [...flags, 'add', '--all']);
    await user.run('git', [...flags, 'commit', '--quiet', '--message', 'Sitedeck']);
    return `git+${pathToFileURL(repository)}`;
  },
};

const startingNode = node20 ? 'Node 20' : `Node ${process.versions.node} (there is NO Node 20 on the path)`;

test.skip(process.platform === 'win32', 'The test needs chmod, and commands that start without a shell.');

for (const [source, make] of Object.entries(SOURCES)) {
  test(`npm install of ${source} gives a working sitedeck on ${startingNode}`, async ({ user, page }) => {
    const inWork = (name) => join(user.workFolder, name);

    await test.step('install', async () => {
      if (node20) expect(await user.run('node', ['--version'])).toMatch(/^v20\./);
      const args = ['install', '--prefer-offline', '--no-audit', '--no-fund', await make(user)];
      await user.run('npm', [...args, '--prefix', user.installFolder], { cwd: user.installFolder });
      const modules = join(user.installFolder, 'node_modules');
      expect(readdirSync(modules).filter((name) => !/^(\.|node-)/.test(name))).toEqual([
        'better-sqlite3',
        'sitedeck',
      ]);
      expect(readFileSync(join(modules, 'sitedeck/out/THIRD-PARTY-NOTICES.txt'), 'utf8')).toContain('SQLite');
      await user.makeInstallationReadOnly();
    });

    await test.step('content', async () => {
      await writePackage(inWork('site.episerverdata'), smallSite());
      expect((await user.sitedeck('content', 'import', 'site.episerverdata')).items).toBe(smallSite().length);
      expect((await user.sitedeck('content', 'resolve', '/sv/nyheter/')).status).toBe(200);
    });

    await test.step('audience', async () => {
      writeFileSync(inWork('people.csv'), 'Name,Email\nIda,ida@post.example\nBo,bo@post.example\n');
      expect((await user.sitedeck('profiles', 'import', 'people.csv')).created).toBe(2);
      const { items } = await user.sitedeck('profiles', 'query', "Name eq 'Bo'");
      expect(items).toMatchObject([{ Info: { Email: 'bo@post.example' } }]);
    });

    await test.step('add-ons', async () => {
      await user.sitedeck('addons', 'new', 'Acme.WordCount', 'word-count');
      expect(statSync(inWork('word-count/main.js')).mode & 0o200, 'may be edited').not.toBe(0);
      await user.sitedeck('addons', 'pack', 'word-count', '--out', 'feed');
      await user.sitedeck('addons', 'install', 'Acme.WordCount', 'Sitedeck.PageChecks', '--feed', 'feed');
      const installed = (await user.sitedeck('addons', 'list')).map(({ id }) => id);
      expect(installed).toEqual(expect.arrayContaining(['Acme.WordCount', 'Sitedeck.PageChecks']));
      expect((await user.sitedeck('addons', 'verify')).problems).toEqual([]);
    });

    await test.step('the console, on that work', async () => {
      const { url, consoleUrl } = await user.serve('serve', '--port', '0');
      await page.goto(consoleUrl);
      await page.goto(`${url}/audience`);
      await expect(page.getByText('ida@post.example')).toBeVisible();
    });

    await test.step('the console, on the sample', async () => {
      const { url, consoleUrl, notes } = await user.serve('open', '--sample');
      await page.goto(consoleUrl);
      await page.goto(`${url}/content`);
      await expect(page.getByRole('treeitem', { name: /Fjällvind/ }).first()).toBeVisible();
      expect(notes()).toContain('Serving the console for a browser instead');
    });
  });
}
