import { expect, test } from 'vitest';
import { clickItem, findItem, outline } from './fake/menu.ts';
import { eventsOf, launchApp, menuNode, presentation, settle } from './support.ts';

const command = (id, label, shortcut = null, enabled = true) => ({ id, label, shortcut, enabled });

const SHOWN = presentation({
  workspaceCommands: [command('new', 'New workspace…')],
  recentWorkspaces: [command('rd', 'Switch to R&D'), command('gone', 'Switch to Gone', null, false)],
  fileCommands: [command('open', 'Open…', 'mod+o'), command('publish', 'Publish', 'mod+shift+enter', false)],
  viewCommands: [command('palette', 'Commands', 'mod+k'), command('go', 'Go to content', 'g c')],
  menu: [
    menuNode('/global/user', 'Maja', {
      kind: 'dropdown',
      alignment: 'right',
      children: [menuNode('/global/user/settings', 'Settings', { command: 'settings' })],
    }),
    menuNode('/global/cms', 'Content', {
      selected: true,
      children: [
        menuNode('/global/cms/edit', 'Pages', { url: '/content', selected: true }),
        menuNode('/global/cms/reports', 'Reports', {
          url: '/reports',
          children: [menuNode('/global/cms/reports/qa', 'Q&A', { url: '/qa' })],
        }),
      ],
    }),
    menuNode('/global/intranet', 'Intranet', { url: 'https://intranet.fjallvind.example/' }),
  ],
});

async function launchShowing(shown, options) {
  const app = await launchApp(options);
  await app.bridge().present(shown);
  return app;
}

test.each(['darwin', 'win32', 'linux'])('the menu bar on %s', async (platform) => {
  const app = await launchShowing(SHOWN, { platform });
  await expect(`${outline(app.menu).join('\n')}\n`).toMatchFileSnapshot(`menus/${platform}.txt`);
});

test("Electron's own menu never shows, and the theme follows the page", async () => {
  const app = await launchApp();
  expect(app.menu).toBeNull();
  await app.bridge().present(presentation({ theme: 'light' }));
  expect(app.theme.themeSource).toBe('light');
});

test('a click goes to the page, which alone moves the mark', async () => {
  const app = await launchShowing(SHOWN);
  const events = eventsOf(app);
  clickItem(app.menu, 'File', 'Open…');
  clickItem(app.menu, 'Content', 'Pages');
  clickItem(app.menu, 'Intranet', 'Intranet');
  await settle(app);
  expect(events).toEqual([
    { type: 'command', id: 'open' },
    { type: 'menu', path: '/global/cms/edit' },
    { type: 'menu', path: '/global/intranet' },
  ]);
  expect(findItem(app.menu, 'Content', 'Pages').checked).toBe(true);
});

test('shortcuts are shown but left to the page, and plain keys are not shown', async () => {
  const shortcuts = [
    'mod+,',
    'mod+alt+arrowleft',
    'f6',
    '?',
    'delete',
    'alt+arrowleft',
    'mod+k mod+s',
    'mod+å',
  ];
  const app = await launchShowing(
    presentation({ viewCommands: shortcuts.map((keys) => command(keys, keys, keys)) }),
  );
  const items = shortcuts.map((keys) => findItem(app.menu, 'View', keys)).filter((item) => item.accelerator);
  expect(items.map((item) => [item.accelerator, item.registerAccelerator])).toEqual([
    ['CmdOrCtrl+,', false],
    ['CmdOrCtrl+Alt+Left', false],
    ['F6', false],
  ]);
});

test("Electron's items follow the system's language, until the user picks one", async () => {
  const app = await launchShowing(SHOWN, { locale: 'sv-FI' });
  expect(findItem(app.menu, 'Edit', 'Klistra in').role).toBe('paste');
  await app.bridge().send({ channel: 'profile.save', input: { language: 'en' } });
  await app.bridge().present(SHOWN);
  expect(findItem(app.menu, 'Edit', 'Paste').role).toBe('paste');
});

test('a right click offers editing in a text field, copying on a selection, and nothing elsewhere', async () => {
  const app = await launchApp();
  const editFlags = {
    canUndo: true,
    canRedo: false,
    canCut: false,
    canCopy: true,
    canPaste: true,
    canSelectAll: true,
  };
  for (const [isEditable, selectionText] of [
    [true, ''],
    [false, 'Tents'],
    [false, ''],
  ]) {
    app.window.emit('context-menu', {}, { isEditable, selectionText, editFlags });
  }
  const enabledRoles = (items) => items.filter((item) => item.role && item.enabled).map((item) => item.role);
  expect(app.popups.map(enabledRoles)).toEqual([['undo', 'copy', 'paste', 'selectAll'], ['copy']]);
});
