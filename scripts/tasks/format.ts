import { runTool } from '../lib/tools.ts';

runTool('@biomejs/biome', 'biome', ['check', '--write']);
