import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../../scripts/lib/browser.ts';
import { serve } from '../../e2e/support/served-console.ts';
import { generatedFeed } from '../addons/feed.ts';
import { copyOfAudience, openAtNow } from '../audience/workspace.ts';
import { openSites } from '../content/workspaces.ts';
import type { Bench } from '../frame/bench.ts';
import type { Row } from '../frame/row.ts';
import { median } from '../frame/timing.ts';

/** The audience, the content and the feed in one workspace. */
async function fullWorkspace(bench: Bench): Promise<string> {
  const folder = await copyOfAudience(bench);
  const { large } = await bench.shared(openSites);
  await large.core.workspace.site.backup(join(folder, 'site.db'));
  const core = await openAtNow(folder);
  await core.call('addons.addFeed', { folder: await generatedFeed(bench, bench.scaled(1000) * 10) });
  await core.close();
  return folder;
}

/** From the start of the server's process until a tab with nothing cached shows `isUsable`. */
async function timeStart(browser, workspace: string, isUsable): Promise<number> {
  const page = await browser.newPage();
  const start = performance.now();
  const server = await serve(workspace);
  try {
    await page.request.get(server.consoleUrl, { maxRedirects: 0 });
    await page.goto(`${server.url}/content`, { waitUntil: 'commit' });
    // A locator would wait ever longer between its looks.
    await page.waitForFunction(isUsable, null, { polling: 10 });
    return performance.now() - start;
  } finally {
    await page.close();
    await server.stop();
  }
}

const showsTreeAndPage = () =>
  document.querySelectorAll('[role=treeitem]').length > 1 &&
  [...document.querySelectorAll('main input')].some(({ value }) => value.endsWith(' Start'));
const offersImport = () =>
  [...document.querySelectorAll('button')].some(
    ({ textContent }) => textContent === 'Import a content package…',
  );

export default {
  name: 'Start to first usable screen',
  target: { within: 1.5, of: 'an empty workspace' },
  async measure(bench) {
    const [full, empty] = [await fullWorkspace(bench), bench.scratch()];
    const browser = await chromium.launch(await findBrowser());
    try {
      const [ours, peer] = [[], []];
      for (let round = 0; round <= bench.scaled(7); round++) {
        peer.push(await timeStart(browser, empty, offersImport));
        ours.push(await timeStart(browser, full, showsTreeAndPage));
      }
      // The first round makes the empty workspace, and warms the browser.
      return { ours: median(ours.slice(1)), peer: median(peer.slice(1)) };
    } finally {
      await browser.close();
    }
  },
} satisfies Row;
