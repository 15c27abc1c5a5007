import { BUNDLED_ADDONS } from '../lib/built-in-feed.ts';
import { runTool } from '../lib/tools.ts';

runTool('@biomejs/biome', 'biome', ['check', '--error-on-warnings']);
runTool('knip', 'knip', []);
runTool('typescript', 'tsc', ['-p', '.']);
runTool('typescript', 'tsc', ['-p', 'renderer']);
for (const folder of BUNDLED_ADDONS) runTool('typescript', 'tsc', ['-p', `${folder}/jsconfig.json`]);
