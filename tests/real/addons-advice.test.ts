import { expect, test } from 'vitest';
import { openTestCore } from '../support/core.ts';
import { tempFolder } from '../support/folders.ts';
import { realPath } from '../support/real-data.ts';
import { copySite } from './addons-sites.ts';

test('advises the CMS 9 site on Disqus, now and after an upgrade', { timeout: 120_000 }, async () => {
  const { call } = await openTestCore();
  const id = 'Duk.EPiServer.Disqus';
  const scope = { site: copySite('cms9', tempFolder()), feeds: [realPath('addons', 'feed')] };

  const { message, details } = await call('addons.plan', { ...scope, packages: [`${id}@1.4.0`] }).catch(
    (error) => error,
  );
  expect(message).toContain('The site has EPiServer.CMS.Core 9.7.2');
  expect(message).toContain(`${id} 1.3.0 fits this site.`);
  const { items } = await call('addons.available', scope);
  expect(items.find((each) => each.id === id)).toMatchObject({ version: '1.5.0', fittingVersion: '1.3.0' });

  await call('addons.install', { ...scope, packages: details.waysOut[0].packages });
  const whatIf = { ...scope, id: 'EPiServer.CMS.Core', version: '10.10.3' };
  const [{ moves, addons }] = (await call('addons.whatIf', whatIf)).items;
  expect(moves).toContainEqual({ id: 'EPiServer.Framework', from: '9.7.2', to: '10.10.3' });
  expect(addons[0]).toMatchObject({ id, verdict: 'update', to: '1.4.0' });
});
