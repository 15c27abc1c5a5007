import { resolve } from 'node:path';
import fc from 'fast-check';
import { vi } from 'vitest';

fc.configureGlobal({ seed: 20_240_301 });

// A worker starts five times as fast from the bundle, which `npm test` has just built. Vitest alone uses the source.
vi.mock('#core/installation.ts', async (original) => {
  const { locateInstallation } = await original();
  const built = process.env.SITEDECK_BUILD_IS_CURRENT ? { workerScript: resolve('out/node/worker.cjs') } : {};
  return { locateInstallation: () => ({ ...locateInstallation(), ...built }) };
});
