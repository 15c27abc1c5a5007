// Times the frames of the built console in a headless browser. `node tests/bench/window.ts [size]`
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/lib/browser.ts';
import { contentScreen } from '../content/support/console.ts';
import { addCrowd } from '../content/support/crowd.ts';
import { page as pageItem, writePackage } from '../content/support/packages.ts';
import { serve } from '../e2e/support/served-console.ts';
import { copyOfAudience, openAtNow } from './audience/workspace.ts';
import { Bench } from './frame/bench.ts';
import { median } from './frame/timing.ts';

const bench = new Bench(Number(process.argv[2] ?? 1));

async function makeWorkspace(): Promise<string> {
  const folder = await copyOfAudience(bench);
  const core = await openAtNow(folder);
  const path = await writePackage(join(bench.scratch(), 'site.episerverdata'), [pageItem('Start', 'root')]);
  await core.call('content.import', { file: { path } });
  await core.close();
  addCrowd(folder, 'Start', bench.scaled(30_000));
  return folder;
}

async function report(page, name: string, act: () => Promise<void>): Promise<void> {
  await page.evaluate(() => {
    const times = [];
    window.frameTimes = times;
    const tick = (time) => window.frameTimes === times && times.push(time) && requestAnimationFrame(tick);
    requestAnimationFrame(tick);
  });
  await act();
  const times = await page.evaluate(() => {
    const { frameTimes } = window;
    window.frameTimes = null;
    return frameTimes;
  });
  const gaps = times.slice(1).map((time, at) => time - times[at]);
  const [usual, longest] = [median(gaps), Math.max(...gaps)].map(Math.round);
  console.log(
    `| ${name} | ${gaps.length} | ${usual} ms | ${longest} ms | ${gaps.filter((gap) => gap > 51).length} |`,
  );
}

/** A few seconds of the wheel, and then a jump to the middle of the list. */
async function scroll(page, list): Promise<void> {
  await list.hover({ position: { x: 100, y: 100 } });
  for (let turn = 0; turn < 120; turn++) await page.mouse.wheel(0, 100);
  await page.mouse.wheel(0, 400_000);
  await page.waitForTimeout(1000);
}

try {
  const server = await serve(await makeWorkspace());
  bench.atEnd(() => server.stop());
  const browser = await chromium.launch(await findBrowser());
  bench.atEnd(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.request.get(server.consoleUrl, { maxRedirects: 0 });
  await page.goto(`${server.url}/content`);
  console.log('| Work | Frames | Median | Longest | Over 50 ms |');

  const { row, tree } = contentScreen(page);
  await row('N1').waitFor();
  await row('Start').press('ArrowLeft');
  await report(page, 'Opening a large node', async () => {
    await page.keyboard.press('ArrowRight');
    await page.waitForTimeout(1000);
  });
  await report(page, 'Scrolling its children', () => scroll(page, tree));

  await page.getByRole('navigation', { name: 'Global' }).getByText('Audience').click();
  const search = page.getByRole('main').getByRole('searchbox').first();
  // The columns load in the background, which is not the window's work.
  await search.fill('lind');
  await page.waitForTimeout(bench.scaled(40_000));
  await search.clear();
  await page.waitForTimeout(2000);
  await report(page, 'Scrolling all profiles', () => scroll(page, page.getByRole('grid')));
  await report(page, 'Typing in their search', async () => {
    await search.pressSequentially('anna lindberg', { delay: 180 });
    await page.waitForTimeout(1000);
  });
} finally {
  await bench.close();
}
