import { expect, test } from 'vitest';
import { seedAddons } from '../../electron/addons/sample/seed.ts';
import { openTestCore } from '../support/core.ts';
import { stepsOf } from './support.ts';

test('the sample shows an inventory, a chain with an update, a manual step and a refusal', async () => {
  const { workspace, call } = await openTestCore();
  await seedAddons({ workspace, call });

  const [site] = (await call('addons.site', {})).items;
  expect(site).toMatchObject({ framework: 'net472', problems: [], warnings: [] });
  expect(site.inventory).toHaveLength(8);
  const plan = await call('addons.plan', { packages: ['Fjallvind.StoreFinder'] });
  expect(stepsOf(plan)).toEqual([
    'update Fjallvind.Toolkit 1.4.0',
    'install Fjallvind.Maps 2.1.0',
    'install Fjallvind.StoreFinder 3.0.0',
  ]);
  expect(plan.manualSteps).toMatchObject([{ kind: 'transform' }]);
  await expect(call('addons.plan', { packages: ['Fjallvind.Reviews@2.0.0'] })).rejects.toThrow(
    'The site has EPiServer.CMS.Core 11.20.0',
  );
});
