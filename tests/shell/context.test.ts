import { setImmediate as settled } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ContextService } from '#shell/context/context-service.ts';
import { MessageBus } from '#shell/topics/message-bus.ts';

const REQUEST = '/epi/shell/context/request';
const page = (id) => ({ uri: `test.page:///${id}`, name: `Page ${id}` });

function setUp(resolveUri = ({ id }) => (id === 'missing' ? null : page(id))) {
  const bus = new MessageBus();
  const service = new ContextService(bus);
  const heard = [];
  service.resolvers.add({ type: 'test.page', sortOrder: 100, resolveUri });
  for (const name of ['changed', 'requestfailed']) {
    bus.subscribe(`/epi/shell/context/${name}`, (context, callerData) =>
      heard.push([name, context?.id, callerData]),
    );
  }
  const request = async (...args) => {
    bus.publish(REQUEST, ...args);
    await settled();
  };
  return { service, heard, request };
}

test('a request changes the context, and listeners get the caller data', async () => {
  const { service, heard, request } = setUp();
  const first = service.getCurrentContext();
  await request({ uri: 'test.page:///5_135' }, { sender: 'tree' });
  expect(await first).toEqual({
    ...page('5_135'),
    type: 'test.page',
    id: '5_135',
    previewUrl: null,
    data: {},
  });
  expect(heard).toEqual([['changed', '5_135', { sender: 'tree' }]]);
});

test('resolvers are asked in sort order until one answers', async () => {
  const { service, request } = setUp();
  const asked = [];
  for (const [sortOrder, answer] of [
    [30, page('late')],
    [10, null],
    [20, page('early')],
  ]) {
    service.resolvers.add({ sortOrder, resolveUrl: () => asked.push(sortOrder) && answer });
  }
  await request({ url: '/en/news/' });
  expect(asked).toEqual([10, 20]);
  expect(service.currentContext.id).toBe('early');
});

test.each([{ uri: 'test.page:///missing' }, { uri: 'other.type:///1' }, { uri: 'nonsense' }, {}, null])(
  'the failed request %j keeps the earlier context and tells listeners',
  async (bad) => {
    const { service, heard, request } = setUp();
    await request(page(1));
    await request(bad, 'me');
    expect(service.currentContext.id).toBe('1');
    expect(heard.slice(1)).toEqual([['requestfailed', '1', 'me']]);
  },
);

test.each(['resolve', 'reject'])(
  'a slow answer that comes to %s never replaces a newer one',
  async (ending) => {
    const slow = Promise.withResolvers();
    const { service, heard, request } = setUp(({ id }) => (id === 'slow' ? slow.promise : page(id)));
    await request(page('slow'));
    await request(page('quick'));
    slow[ending](page('slow'));
    await settled();
    expect(service.currentContext.id).toBe('quick');
    expect(heard).toEqual([['changed', 'quick', undefined]]);
  },
);
