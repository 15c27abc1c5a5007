import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

export const CAP_MB = 768;
export const CAN_CAP = process.platform === 'linux' && spawnSync('prlimit', ['--version']).status === 0;

setFlagsFromString('--expose-gc');
export const collectGarbage = runInNewContext('gc');

function limitData(limit) {
  const { status, stderr } = spawnSync('prlimit', [`--pid=${process.pid}`, `--data=${limit}:`]);
  if (status !== 0) throw new Error(`prlimit: ${stderr}`);
}

/**
 * Lets this process take only so much more memory than it has now. The kernel counts every thread's heap,
 * buffers and native allocations alike, and past the cap an allocation fails or the process dies.
 * Answers with the function that lifts it.
 */
export function capMemory(megabytes) {
  if (!CAN_CAP) return () => {};
  collectGarbage();
  const [, former] = /^Max data size\s+(\S+)/m.exec(readFileSync('/proc/self/limits', 'utf8'));
  const [, usedKb] = /^VmData:\s+(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'));
  limitData(usedKb * 2 ** 10 + megabytes * 2 ** 20);
  return () => limitData(former);
}
