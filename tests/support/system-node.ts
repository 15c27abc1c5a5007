import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';

/** The first Node on the path whose `--version` matches. The tests themselves run on the bundled one. */
export function findNode(version) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'node'))
    .find((node) => version.test(spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout));
}
