import { expect, test } from 'vitest';
import { seedAddons } from '../../electron/addons/sample/seed.ts';
import { openTestCore } from '../support/core.ts';
import { stepsOf } from './support.ts';

test('the sample shows an inventory, a chain with an update, a refusal, and each kind of advice', async () => {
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
  expect(plan.configs).toMatchObject([{ path: 'web.config', action: 'replace' }]);
  await expect(call('addons.plan', { packages: ['Fjallvind.Reviews@2.0.0'] })).rejects.toThrow(
    'The site has EPiServer.CMS.Core 11.20.0',
  );

  const itemsOf = async (channel, input = {}) => (await call(channel, input)).items;
  expect(await itemsOf('addons.verify')).toEqual([]);
  const [{ findings }] = await itemsOf('addons.health');
  expect(findings.map(({ kind }) => kind)).toEqual(['duplicate', 'misnamed', 'unmet']);
  const [{ addons }] = await itemsOf('addons.whatIf', { id: 'EPiServer.CMS.Core', version: '12.0.0' });
  expect(addons.map(({ verdict }) => verdict)).toEqual(['blocks', 'update', ...Array(5).fill('fits')]);
});
