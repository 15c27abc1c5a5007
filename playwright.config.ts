import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/lib/browser.ts';

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: 'test-results',
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only the second time is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    launchOptions: await findBrowser(),
    viewport: { width: 1360, height: 850 },
    locale: 'en-GB',
    timezoneId: 'Europe/Stockholm',
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
  },
  projects: [
    { name: 'main', testDir: 'tests/e2e' },
    { name: 'real', testDir: 'tests/real' },
    { name: 'install', testDir: 'tests/install', timeout: 600_000 },
  ],
});
