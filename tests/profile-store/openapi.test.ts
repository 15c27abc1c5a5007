import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, onTestFinished, test } from 'vitest';
import { VERSIONS } from '../../electron/hosts/http/profile-store/operation.ts';
import { startApiServer } from '../../electron/hosts/http/server.ts';
import { clientFor, serveForTest } from '../hosts/http/support.ts';
import { openTestCore } from '../support/core.ts';

const documentOf = async ({ ask }, version) =>
  (await ask('GET', `/swagger/${version}/swagger.json`, { headers: {} })).body;

test.each(VERSIONS)('the document of %s is valid OpenAPI, and needs no key', async (version) => {
  const document = await documentOf(await serveForTest(), version);
  const ids = Object.values(document.paths).flatMap((path) =>
    Object.values(path).map(({ operationId }) => operationId),
  );

  expect(await new Validator().validate(document)).toEqual({ valid: true });
  expect(new Set(ids).size).toBe(ids.length);
  expect(document.components.schemas.SentEvent.required).toEqual(['deviceId', 'eventType', 'value']);
});

test("the document's own examples work, and real answers fit what it says of them", async () => {
  const server = await serveForTest();
  const document = await documentOf(server, 'v2.0');
  const ajv = new Ajv2020({ strict: false, validateFormats: false });
  const { SentEvent, SentProfile } = document.components.schemas;

  async function exchange(status, method, template, { body, headers, ...values } = {}) {
    const path = template.replace(/\{(\w+)\}/g, (_, name) => values[name]);
    const answer = await server.ask(method, `/api/v2.0/${path}`, { body, headers });
    const { responses } = document.paths[`/api/v2.0/${template}`][method.toLowerCase()];
    const schema = responses[status].content?.['application/json'].schema ?? { const: '' };
    ajv.validate({ ...schema, components: document.components }, answer.body);
    expect([answer.status, ajv.errors], `${method} ${path}`).toEqual([status, null]);
    return answer.body;
  }

  await exchange(200, 'POST', 'Track', { body: SentEvent.examples[0] });
  await exchange(200, 'POST', 'TrackBulk', { body: [{ deviceId: 'bare', eventType: 'a', value: '' }] });
  const { ProfileId } = await exchange(201, 'POST', 'Profiles', { body: SentProfile.examples[0] });
  await exchange(200, 'PUT', 'Profiles/{id}', { id: 'empty', body: {} });
  await exchange(200, 'GET', 'Profiles');
  await exchange(200, 'GET', 'Profiles/{scope}/{id}', { scope: 'default', id: ProfileId });
  const [{ TrackId }] = (await exchange(200, 'GET', 'TrackEvents')).items;
  for (const status of [204, 404]) {
    await exchange(status, 'DELETE', 'TrackEvents/{scope}/{id}', { scope: 'default', id: TrackId });
    await exchange(status, 'DELETE', 'Profiles/{scope}/{id}', { scope: 'default', id: ProfileId });
  }
  await exchange(201, 'POST', 'Scopes', { body: { ScopeId: 'shop' } });
  await exchange(409, 'PUT', 'Scopes/{id}', { id: 'default', body: {} });
  await exchange(200, 'GET', 'Scopes');
  await exchange(201, 'POST', 'Blacklists', { body: { Email: 'gone@fjallvind.example' } });
  await exchange(200, 'GET', 'Blacklists');
  const definition = { Name: 'all', Query: 'Events | take {{top}}', Parameters: { top: 'int' } };
  const filter = { Query: 'all', Parameters: { top: 5 }, TimeFilter: { StartDate: { SlidingValue: 1 } } };
  const segment = { Name: 'All', Scope: 'default', Filters: { Items: [filter] } };
  await exchange(201, 'POST', 'FilterDefinitions', { body: definition });
  await exchange(200, 'PUT', 'FilterDefinitions/{id}', { id: 'all', body: definition });
  await exchange(200, 'GET', 'FilterDefinitions/{id}', { id: 'all' });
  await exchange(200, 'GET', 'FilterDefinitions');
  await exchange(200, 'POST', 'TrackEvents/preview', { body: { Query: 'Events' } });
  await exchange(201, 'POST', 'Segments', { body: segment });
  await exchange(200, 'PUT', 'Segments/{id}', { id: 'all', body: segment });
  await exchange(200, 'GET', 'Segments/{id}', { id: 'all' });
  await exchange(200, 'GET', 'Segments');
  await exchange(200, 'POST', 'Segments/preview', { body: segment });
  await exchange(200, 'POST', 'Segments/{id}/matchbyprofileid', { id: 'all', body: ['empty'] });
  await exchange(404, 'POST', 'Segments/{id}/matchbyemail', { id: 'none', body: [] });
  await exchange(409, 'DELETE', 'FilterDefinitions/{id}', { id: 'all' });
  await exchange(400, 'POST', 'Track', { body: {} });
  await exchange(401, 'GET', 'Profiles', { headers: {} });
});

test("the desktop app's API server has the reference page, and nothing of the console", async () => {
  const { url, close } = await startApiServer(await openTestCore(), { host: '127.0.0.1', port: 0 });
  onTestFinished(close);
  const get = (path) => clientFor(url).ask('GET', path, { headers: {} });

  const page = await get('/swagger');
  expect(page.headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
  for (const path of ['/swagger/', '/swagger/index.html', '/swagger/ui/index'])
    expect((await get(path)).body).toBe(page.body);
  expect((await get(/src="(.+?\.js)"/.exec(page.body)[1])).headers['content-type']).toContain('javascript');
  for (const path of [
    '/',
    '/swagger/assets/missing.js',
    '/swagger/assets/..%2F..%2F..%2Frenderer%2Findex.html',
  ])
    expect((await get(path)).status, path).toBe(404);
});
