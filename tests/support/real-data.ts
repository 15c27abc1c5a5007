import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** A path in the folder of real files, which is not part of the project. Only tests/real may use it. */
export function realPath(...parts) {
  return resolve(process.env.SITEDECK_REAL_DATA ?? '../shared/data', ...parts);
}

export function realJson(...parts) {
  return JSON.parse(readFileSync(realPath(...parts), 'utf8'));
}
