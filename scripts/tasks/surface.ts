import { buildIfOutdated } from '../lib/build.ts';
import { runTool } from '../lib/tools.ts';

await buildIfOutdated();
process.env.SITEDECK_BUILD_IS_CURRENT = '1';
process.env.SITEDECK_RECORD_SURFACE = '1';
runTool('vitest', 'vitest', ['run', 'tests/contract/surface/surface.test.ts']);
