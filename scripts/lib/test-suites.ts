import { buildIfOutdated } from './build.ts';
import { runTool } from './tools.ts';

/** Runs one project of Vitest, then the browser tests of the same name, both on a current build. */
export async function runTestSuites(project: 'main' | 'real'): Promise<void> {
  await buildIfOutdated();
  process.env.SITEDECK_BUILD_IS_CURRENT = '1';
  runTool('vitest', 'vitest', ['run', '--project', project]);
  runTool('@playwright/test', 'playwright', ['test', '--project', project]);
}
