import { buildIfOutdated } from '../lib/build.ts';
import { runTool } from '../lib/tools.ts';

await buildIfOutdated();
runTool('@playwright/test', 'playwright', ['test', '--project', 'install']);
