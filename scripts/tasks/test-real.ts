import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { runTestSuites } from '../lib/test-suites.ts';

const dataDir = resolve(process.env.SITEDECK_REAL_DATA ?? '../shared/data');

if (existsSync(dataDir)) {
  await runTestSuites('real');
} else {
  console.error(
    `The tests on real data did not run: ${dataDir} is absent. SITEDECK_REAL_DATA names another folder.`,
  );
  process.exitCode = process.env.CI ? 1 : 0;
}
