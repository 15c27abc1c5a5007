// The only tests that start Electron itself.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { _electron, test as base, expect } from '@playwright/test';
import { findElectronBinary, hasDisplay } from '../../electron/hosts/cli/electron-binary.ts';

const executablePath = findElectronBinary(process.env);

const test = base.extend({
  env: async ({}, use) => {
    const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
    const home = mkdtempSync(join(tmpdir(), 'sitedeck window-'));
    await use({ ...env, SITEDECK_HOME: home });
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  },
});

test.skip(!executablePath, 'Electron\'s binary is not installed. "npx install-electron" fetches it.');
test.skip(!hasDisplay(process.env), 'There is no display.');

test('the window shows the console, without Node, under its native menu', async ({ env }) => {
  const app = await _electron.launch({ executablePath, args: [resolve('.')], env });
  try {
    const page = await app.firstWindow();
    await expect(page.getByRole('navigation', { name: 'Global' })).toBeVisible();
    expect(await page.evaluate(() => [location.host, typeof process])).toEqual(['app', 'undefined']);
    await expect
      .poll(() => app.evaluate(({ Menu }) => Menu.getApplicationMenu()?.items.map(({ label }) => label)))
      .toContain('Admin');
  } finally {
    await app.close();
  }
});

test('--smoke passes', async ({ env }) => {
  const { stdout } = await promisify(execFile)(executablePath, [resolve('.'), '--smoke'], { env });
  expect(stdout).toContain('Smoke test passed');
});
