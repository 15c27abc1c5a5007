import { handOver } from '../../bin/modern-node.js';
import { buildIfOutdated } from '../lib/build.ts';
import { withSampleByDefault } from '../lib/workspace-args.ts';

await buildIfOutdated();
handOver(process.execPath, ['bin/sitedeck.js', 'open', ...withSampleByDefault(process.argv.slice(2))]);
