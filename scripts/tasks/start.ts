import { handOver } from '../../bin/modern-node.js';
import { buildIfOutdated } from '../lib/build.ts';

await buildIfOutdated();

const args = process.argv.slice(2);
const namesWorkspace = args.some((arg) => /^(-w|--workspace)/.test(arg));
handOver(process.execPath, ['bin/sitedeck.js', 'open', ...(namesWorkspace ? [] : ['--sample']), ...args]);
