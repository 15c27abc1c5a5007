import { runTool } from '../lib/tools.ts';

runTool('@biomejs/biome', 'biome', ['check', '--error-on-warnings']);
runTool('typescript', 'tsc', ['-p', '.']);
runTool('typescript', 'tsc', ['-p', 'renderer']);
