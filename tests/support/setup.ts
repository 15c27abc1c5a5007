import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { afterAll, vi } from 'vitest';

// Every console notes its workspace in the per-user folder, and that must not be the real one.
process.env.SITEDECK_HOME = mkdtempSync(join(tmpdir(), 'sitedeck home-'));
const home = process.env.SITEDECK_HOME;
afterAll(() => rmSync(home, { recursive: true, force: true }));

fc.configureGlobal({ seed: 20_240_301 });

// A worker starts five times as fast from the bundle, which `npm test` has just built. Vitest alone uses the source.
vi.mock('#core/installation.ts', async (original) => {
  const { locateInstallation } = await original();
  const built = process.env.SITEDECK_BUILD_IS_CURRENT ? { workerScript: resolve('out/node/worker.cjs') } : {};
  return { locateInstallation: () => ({ ...locateInstallation(), ...built }) };
});
