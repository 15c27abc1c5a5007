#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findModernNode, handOver } from './modern-node.js';

const program = new URL('../out/node/cli.cjs', import.meta.url);
if (!existsSync(program)) {
  console.error('Sitedeck is not built yet. Run "npm run build" in its folder.');
  process.exit(1);
}

const node = findModernNode();
if (node === process.execPath) await import(program.href);
else handOver(node, [fileURLToPath(program), ...process.argv.slice(2)]);
