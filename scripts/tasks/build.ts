import { buildIfOutdated } from '../lib/build.ts';

await buildIfOutdated();
