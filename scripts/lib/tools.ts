import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A tool's script, found without the shims in node_modules/.bin, which need a shell on Windows. */
export function toolScript(packageName: string, command: string): string {
  const folder = join('node_modules', packageName);
  const manifest: { bin: Record<string, string> } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  const script = manifest.bin[command];
  if (!script) throw new Error(`${packageName} has no command "${command}".`);
  return join(folder, script);
}

/** Runs a tool to its end, and ends this process too if it fails. */
export function runTool(packageName: string, command: string, args: string[]): void {
  const { status } = spawnSync(process.execPath, [toolScript(packageName, command), ...args], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}
