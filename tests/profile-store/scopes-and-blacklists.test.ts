import { expect, test } from 'vitest';
import { ALVA, eventOf, serveApi } from './support.ts';

test('scopes are created, replaced, listed and removed when empty', async () => {
  const { send, ok, find, refusal, track } = await serveApi();
  expect(await send('POST', 'Scopes', { ScopeId: 'Shop' })).toMatchObject({
    status: 201,
    body: { ScopeId: 'Shop', Description: null },
  });
  await ok('PUT', 'Scopes/shop', { description: 'Web shop' });
  await track(eventOf('d1', { scope: 'app' }));

  expect(await ok('GET', 'Scopes/SHOP')).toEqual({ ScopeId: 'Shop', Description: 'Web shop' });
  const ids = async (...query) => (await find('Scopes', ...query)).map(({ ScopeId }) => ScopeId);
  expect(await ids()).toEqual(['default', 'Shop', 'app']);
  expect(await ids('Description ne "WEB SHOP"', 'ScopeId')).toEqual(['app', 'default']);
  expect(await refusal('GET', 'Scopes?$filter=Name+eq+a')).toMatch(/^400 .* There are ScopeId, Description/);

  expect(await refusal('PUT', 'Scopes/no-dashes', {})).toMatch(/^400 ScopeId/);
  expect(await refusal('PUT', 'Scopes/default', {})).toMatch(/^409/);
  expect(await refusal('DELETE', 'Scopes/Default')).toMatch(/^409/);
  expect(await refusal('DELETE', 'Scopes/app')).toMatch(/^409 .* has profiles/);
  await ok('DELETE', 'Scopes/shop');
  expect(await refusal('GET', 'Scopes/shop')).toMatch(/^404/);
});

test('a blacklisted email is erased and kept out of its scope, until its entry is removed', async () => {
  const { send, ok, find, refusal, track } = await serveApi();
  const [inShop, elsewhere] = ['shop', 'default'].map((scope) =>
    eventOf('d1', { scope, user: { email: ALVA } }),
  );
  const scopesOfEvents = async () => (await find('TrackEvents')).map(({ Scope }) => Scope);
  await track(eventOf('d1', { scope: 'shop' }), inShop, elsewhere);

  const { status, body: entry } = await send('POST', 'Blacklists', { Email: ALVA, Scope: 'Shop' });
  expect([status, entry]).toEqual([201, { BlacklistId: expect.any(String), Email: ALVA, Scope: 'shop' }]);
  expect(await track(inShop)).toEqual({ accepted: 1 });
  expect(await scopesOfEvents()).toEqual(['default']);
  expect(await find('Blacklists', `Email eq ${ALVA}`)).toEqual([entry]);
  expect(await ok('GET', `Blacklists/${entry.BlacklistId}`)).toEqual(entry);
  expect(await refusal('POST', 'Blacklists', { Email: 'nobody' })).toMatch(/^400 .* not an email/);

  await ok('DELETE', `Blacklists/${entry.BlacklistId}`);
  await track(inShop);
  expect(await scopesOfEvents()).toEqual(['default', 'shop']);
  expect(await refusal('DELETE', `Blacklists/${entry.BlacklistId}`)).toMatch(/^404/);
});
