import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { openWith } from '../content/support/console.ts';
import { smallSite } from '../content/support/packages.ts';
import { frameOf } from './addons-console-steps.ts';
import { expect, test } from './support/test.ts';

const sections = readFileSync('docs/authoring.md', 'utf8').split(/^## /m).slice(1);

/** Runs the section's commands, and writes each file that it gives. */
async function follow(app, section) {
  const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: app.folder });
  for (const [, name, code] of section.matchAll(/(?:Make this `(\S+)`:\n\n)?```\w+\n(.+?)```/gs)) {
    if (name) app.file(name, code);
    for (const line of name ? [] : code.trim().split('\n')) {
      await node(resolve('bin/sitedeck.js'), ...line.split(' ').slice(1), '-w', app.workspace);
    }
  }
  await node(resolve('node_modules/typescript/bin/tsc'), '-p', join('word-count', 'jsconfig.json'));
}

test("the author's guide leads from nothing to an installed add-on", async ({ app, page }) => {
  test.slow();
  const { row } = await openWith(app, smallSite());
  await row('News').click();

  await follow(app, sections[0]);
  await page.getByRole('button', { name: 'Word count' }).click();
  await expect(frameOf(page, 'Word count').getByText('News has 4 words.')).toBeVisible();

  await follow(app, sections[1]);
  await expect(page.getByRole('link', { name: 'Word counts' })).toBeVisible();
  await app.runFromPalette('Keep the count');
  await expect(frameOf(page, 'Word counts').getByText('News has 4 words.')).toBeVisible();

  await follow(app, sections[2]);
  expect(await app.cli('addons', 'list')).toMatchObject([{ id: 'Acme.WordCount', enabled: true }]);
  await app.open('/content');
  await page.getByRole('link', { name: 'Word counts' }).click();
  await expect(frameOf(page, 'Word counts').getByText('News has 4 words.')).toBeVisible();
});
