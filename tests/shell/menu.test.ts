import { expect, test, vi } from 'vitest';
import { Emitter } from '#shared/emitter.ts';
import { consoleUrlOf } from '#shell/menu/activate.ts';
import { buildMenu, flattenMenu } from '#shell/menu/build-menu.ts';
import { MenuRegistry } from '#shell/menu/menu-registry.ts';

const build = (items, viewer = {}) =>
  buildMenu(items, {
    roles: ['editor'],
    permissions: [],
    permissionAt: () => undefined,
    selectedPath: null,
    translate: (key) => `<${key}>`,
    ...viewer,
  });
const outline = (nodes) =>
  nodes.map(({ text, children }) => (children.length > 0 ? { [text]: outline(children) } : text));

const cms = [
  { path: '/global/cms', text: 'CMS' },
  { path: '/global/cms/edit', text: 'Edit', url: '/content' },
];

test('items form a tree by path, in sort order and then in order of arrival', () => {
  const menu = build([
    { path: '/global/cms/reports', text: 'Reports', url: '/reports' },
    ...cms,
    { path: '/Global/CMS/admin/', text: 'Admin', url: '/admin', sortIndex: 10 },
    { path: '/global/start', textKey: 'start', url: '/start', sortIndex: 0 },
    { path: '/elsewhere/x', text: 'Not global', url: '/x' },
  ]);
  expect(outline(menu)).toEqual(['<start>', { CMS: ['Admin', 'Reports', 'Edit'] }]);
  expect(consoleUrlOf(menu[1])).toBe('/admin');
});

test('a second item at a path only fills in what the first left out', () => {
  const [section] = build([...cms, { path: '/global/cms', text: 'Other', alignment: 'right' }]);
  expect(section).toMatchObject({ text: 'CMS', alignment: 'right' });
});

test('an item without a parent moves up, and an empty section is hidden', () => {
  const items = [
    { path: '/global/lost/found', text: 'Found', url: '/f' },
    { path: '/global/empty', text: 'Empty' },
  ];
  expect(outline(build(items))).toEqual(['Found']);
});

test('permissions hide an item, whether it names them or its view does', () => {
  const items = [{ ...cms[0], permissions: ['content.read', 'content.write'] }, cms[1]];
  const shown = (...permissions) => outline(build(items, { permissions, permissionAt: () => 'addons.read' }));
  expect(shown('content.read', 'addons.read')).toEqual([{ CMS: ['Edit'] }]);
  expect([shown('content.read'), shown('addons.read')]).toEqual([[], []]);
});

test('a custom role is matched by name, in any letter case', () => {
  const items = [{ ...cms[0], roles: ['press'] }, cms[1]];
  expect(outline(build(items, { roles: ['Press'] }))).toEqual([{ CMS: ['Edit'] }]);
});

test('roles hide an item and all below it', () => {
  const items = [{ ...cms[0], roles: ['administrator', 'marketer'] }, cms[1]];
  expect(build(items)).toEqual([]);
  expect(outline(build(items, { roles: ['marketer'] }))).toEqual([{ CMS: ['Edit'] }]);
});

test('the current path and its ancestors are selected, and no look-alike', () => {
  const menu = build([...cms, { path: '/global/cms/editors', url: '/editors' }], {
    selectedPath: '/global/cms/editors',
  });
  const selected = flattenMenu(menu).filter((node) => node.selected);
  expect(selected.map(({ path }) => path)).toEqual(['/global/cms', '/global/cms/editors']);
});

test('drop-downs go to the right unless told otherwise', () => {
  const menu = build([
    { path: '/global/a', kind: 'dropdown', url: '/a' },
    { path: '/global/b', kind: 'dropdown', url: '/b', alignment: 'left' },
  ]);
  expect(menu.map(({ alignment }) => alignment)).toEqual(['right', 'left']);
});

test.each([
  'javascript:alert(1)',
  'file:///etc/passwd',
  '//other.example/',
  '/\\other.example',
  '/\t/other.example',
])('an item that leads to %j is left out', (url) => {
  expect(build([{ path: '/global/bad', url }])).toEqual([]);
});

test('providers may change, fail and leave', () => {
  const registry = new MenuRegistry();
  const changed = new Emitter();
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  let items = [];
  registry.addProvider({ items: () => JSON.parse('broken') });
  const remove = registry.addProvider({ items: () => items, subscribe: changed.subscribe });
  items = cms;
  changed.emit();
  expect(registry.items()).toEqual(cms);
  remove();
  expect(registry.items()).toEqual([]);
  expect(changed.size).toBe(0);
  expect(logged).toHaveBeenCalled();
  logged.mockRestore();
});
