import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { consolePackage, unpacked } from '../addons/console-packages.ts';
import { writeFiles } from '../addons/support.ts';
import { frameOf, offerAddons, viewNamed } from './addons-console-steps.ts';
import { rowOf } from './addons-steps.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const counter = (version, permissions) =>
  consolePackage('Counter', {
    version,
    permissions,
    start: 'withConsole',
    contributes: viewNamed('Counter', {
      commands: [{ id: 'count', text: 'Count one', key: 'epi.cms.globalToolbar' }],
      stores: [{ name: 'counts' }],
      contexts: [{ type: 'test.count', view: 'main' }],
    }),
    script: () => {
      const counts = sitedeck.stores.own('counts');
      sitedeck.commands.handle('count', { execute: () => counts.add({}) });
      sitedeck.context.addResolver('test.count', { resolveId: (id) => ({ name: `Count ${id}` }) });
      sitedeck.onStart(() => {
        sitedeck.topics.subscribe('/test/ask', () =>
          sitedeck.topics.publish('/test/answer', sitedeck.addon.version),
        );
        sitedeck.menu.add({ path: '/global/late', text: 'Added late', command: 'count' });
      });
      sitedeck.onShow('main', (root) =>
        counts.observe({}, ({ total }) => {
          root.textContent = `${sitedeck.addon.version} has counted ${total}`;
        }),
      );
    },
  });

const publish = (page, topic, ...detail) =>
  page.evaluate(
    ([topic, detail]) => document.dispatchEvent(new CustomEvent(topic, { detail })),
    [topic, detail],
  );

test('installs, updates, disables, enables and removes with no reload, and leaves nothing', async ({
  app,
  page,
}) => {
  const dialog = page.getByRole('dialog');
  const details = page.getByRole('region', { name: 'Add-on details' });
  const count = page.getByRole('button', { name: 'Count one' });
  const openDetails = () =>
    publish(page, '/epi/shell/context/request', { uri: 'sitedeck.addons.package:///Counter' });
  async function expectRunning(version, total) {
    await expect(app.globalMenu.getByText('Added late')).toHaveCount(1);
    await page.evaluate(() => window.answers.splice(0));
    await publish(page, '/test/ask');
    await count.click();
    await publish(page, '/epi/shell/context/request', { uri: 'test.count:///7' });
    await expect(frameOf(page, 'Counter').getByText(`${version} has counted ${total}`)).toBeVisible();
    expect(await page.evaluate(() => window.answers)).toEqual([version]);
    await openDetails();
  }
  async function expectGone() {
    await expect(app.globalMenu).not.toContainText(/Counter|Added late/);
    await expect(count).toBeHidden();
    await expect(page.locator('iframe')).toHaveCount(0);
    await publish(page, '/epi/shell/context/request', { uri: 'test.count:///7' });
    await page.getByRole('alert').filter({ hasText: 'test.count:///7' }).getByRole('button').click();
    await page.keyboard.press('ControlOrMeta+k');
    await dialog.getByRole('combobox').fill('Count');
    await expect(dialog.getByRole('option', { name: /Count one|Go to Counter/ })).toHaveCount(0);
    await page.keyboard.press('Escape');
  }

  await offerAddons(app, [
    counter('1.0.0', ['content.read']),
    counter('2.0.0', ['content.read', 'audience.read']),
  ]);
  await app.open('/addons');
  // A reload would lose this.
  await page.evaluate(() => {
    window.answers = [];
    document.addEventListener('/test/answer', ({ detail }) => window.answers.push(...detail));
  });
  await openDetails();
  await details.getByLabel('Version', { exact: true }).selectOption('1.0.0');
  await expect(details).toContainText('CommandsCount one');
  await details.getByRole('button', { name: 'Install…' }).click();
  await expect(dialog.getByRole('list', { name: 'Counter may:' })).toHaveText(
    /^read all pages[^.]*included\s*$/,
  );
  await dialog.getByRole('button', { name: 'Install' }).click();
  await expectRunning('1.0.0', 1);

  await details.getByRole('button', { name: 'Update…' }).click();
  const asked = dialog.getByRole('list', { name: 'asks for more' }).getByRole('listitem');
  await expect(asked.filter({ hasText: /New$/ })).toHaveText([/read all profiles/]);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Update' }).click();
  await expect(dialog).toBeHidden();
  await expect(details.getByText('Running', { exact: true })).toBeVisible();
  await expectRunning('2.0.0', 2);

  await details.getByRole('button', { name: 'Disable' }).click();
  await expect(rowOf(page, 'Installed', 'Counter')).toContainText('Disabled');
  await expectGone();
  await details.getByRole('button', { name: 'Enable…' }).click();
  await expect(dialog).toContainText('read all profiles');
  await dialog.getByRole('button', { name: 'Enable' }).click();
  await expectRunning('2.0.0', 3);

  await details.getByRole('button', { name: 'Remove…' }).click();
  await dialog.getByLabel('Also delete the data').check();
  await dialog.getByRole('button', { name: 'Remove' }).click();
  await expect(dialog).toBeHidden();
  await expectGone();
  await app.cli('addons', 'install', 'Counter');
  await expectRunning('2.0.0', 1);
});

test('loads code on first use, with a panel and a command that follow the page', async ({
  sample: app,
  page,
}) => {
  const words = consolePackage('Words', {
    permissions: ['content.read'],
    translations: { en: 'en.json', sv: 'sv.json' },
    files: { 'en.json': '{"on": "On {{name}}"}', 'sv.json': '{"on": "På {{name}}"}' },
    contributes: {
      panels: [{ id: 'side', text: 'Words', contextTypes: ['epi.cms.contentdata'] }],
      commands: [{ id: 'open', text: 'Show words', key: 'epi.cms.globalToolbar' }],
    },
    script: () => {
      sitedeck.commands.handle('open', {
        canExecute: (context) => context?.type === 'epi.cms.contentdata' || { reason: 'Open a page.' },
        execute: () => sitedeck.show('side'),
      });
      sitedeck.onShow('side', (root) => {
        const render = () => {
          root.textContent = sitedeck.t('on', { name: sitedeck.context.current?.name });
        };
        sitedeck.context.observe(render);
        sitedeck.onLanguageChange(render);
      });
    },
  });
  await offerAddons(app, [words], 'Words');
  await app.open('/content');
  await publish(page, '/epi/shell/context/request', { url: '/en/' });
  const heading = page.getByRole('heading', { level: 1 });
  const command = page.getByRole('button', { name: 'Show words' });
  await expect(page.getByRole('button', { name: 'Words', exact: true })).toBeVisible();
  expect(app.calls).not.toContain('addons.code');

  await command.click();
  const body = frameOf(page, 'Words').locator('body');
  const first = await heading.textContent();
  await expect(body).toHaveText(`On ${first}`);
  await page.getByRole('treeitem', { name: 'About' }).first().click();
  await expect(body).toHaveText('On About us');
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(body).toHaveCSS('background-color', 'rgb(25, 28, 33)');
  await body.press('ControlOrMeta+k');
  await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
  await page.keyboard.press('Escape');

  await app.globalMenu.getByRole('link', { name: 'Admin' }).click();
  await expect(page.getByRole('complementary', { name: 'Words' })).toBeHidden();
  await expect(command).toBeDisabled();
  await page.goBack();
  await expect(body).toHaveText('On About us');
  const profiles = `${app.server.url}/api/stores/shell/profile`;
  const [{ name }] = (await (await page.request.get(profiles)).json()).items;
  await page.request.put(`${profiles}/${encodeURIComponent(name)}`, {
    headers: { 'X-Requested-With': 'test' },
    data: { language: 'sv' },
  });
  await expect(body).toHaveText('På About us');
});

test('starts dependencies first, shares their code, and joins commands to an offered key', async ({
  app,
  page,
}) => {
  const base = consolePackage('Base', {
    exports: { scripts: ['shared.js'] },
    files: { 'shared.js': 'const shout = (text) => text.toUpperCase();' },
    contributes: viewNamed('Base'),
    script: () => {
      sitedeck.onStart(() => sitedeck.topics.publish('/test/started', 'Base'));
      sitedeck.onShow('main', (root) => {
        const [input, button] = ['input', 'button'].map((tag) =>
          root.appendChild(document.createElement(tag)),
        );
        const offer = sitedeck.commands.offer('base.word', ([command]) => {
          button.textContent = command.reason ?? command.label;
          button.onclick = () => offer.execute(command.id);
        });
        input.oninput = () => offer.setModel(input.value);
      });
    },
  });
  const top = consolePackage('Top', {
    needs: { Base: '1.0.0' },
    start: 'withConsole',
    contributes: { commands: [{ id: 'shout', text: 'Shout', key: 'base.word' }] },
    script: () => {
      sitedeck.onStart(() => sitedeck.topics.publish('/test/started', 'Top'));
      sitedeck.commands.handle('shout', {
        canExecute: (word) => word.length > 2 || { reason: 'Too short' },
        execute: (word) => sitedeck.notify(shout(word)),
      });
    },
  });
  await offerAddons(app, [base, top], 'Top');
  await page.addInitScript(() => {
    window.started = [];
    document.addEventListener('/test/started', ({ detail }) => window.started.push(...detail));
  });
  await app.open('/addon/base/main');
  await expect.poll(() => page.evaluate(() => window.started)).toEqual(['Base', 'Top']);
  const frame = frameOf(page, 'Base');
  await frame.getByRole('textbox').fill('hi');
  await expect(frame.getByRole('button')).toHaveText('Too short');
  await frame.getByRole('textbox').fill('hello');
  await frame.getByRole('button', { name: 'Shout' }).click();
  await expect(page.getByText('Top: HELLO')).toBeVisible();

  await app.cli('addons', 'disable', 'Base');
  await app.runFromPalette('Go to In the console');
  await expect(page.getByRole('region', { name: 'Top' })).toContainText(
    'It needs Base, which is not running.',
  );
  await expect(page.locator('iframe')).toHaveCount(0);
});

test("the reference's example scores everyone who has ordered, and makes a segment", async ({
  sample: app,
  page,
}) => {
  const [example] = /\/\/ Scores for everyone[^`]+/.exec(readFileSync('docs/authoring/api.md', 'utf8'));
  const scores = consolePackage('Scores', {
    permissions: ['audience.read', 'audience.write'],
    contributes: viewNamed('Scores'),
    script: `sitedeck.onShow('main', async (root) => {
      ${example}
      const { items: [{ SegmentId }] } = await sitedeck.stores.get('sitedeck.segments').query({ search: 'Regulars' });
      const members = await sitedeck.stores.get('sitedeck.profiles').query({ condition: { kind: 'segment', id: SegmentId } });
      root.innerHTML = '<output></output>';
      root.firstChild.append([members.total, [...orders.values()].filter((count) => count >= 3).length]);
    });`,
  });
  await offerAddons(app, [scores], 'Scores');
  await app.open('/addon/scores/main');
  await expect(frameOf(page, 'Scores').getByRole('status')).toHaveText(/^([1-9]\d*),\1$/);
});

test('loads a folder, and reloads it when its files change', async ({ app, page }) => {
  const folder = join(app.folder, 'draft');
  const save = (script) =>
    writeFiles(folder, unpacked(consolePackage('Draft', { contributes: viewNamed('Draft'), script })));
  const showing = (text) => `sitedeck.onShow('main', (root) => root.append('${text}'));`;
  save(showing('First'));
  await app.open('/addons/console');
  await page.getByRole('button', { name: 'Load an add-on from a folder…' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill(folder);
  await page.keyboard.press('Enter');
  await app.globalMenu.getByRole('link', { name: 'Draft' }).click();
  await expect(frameOf(page, 'Draft').getByText('First')).toBeVisible();

  save('// Unfinished.\nsitedeck.onShow(;');
  await expect(page.getByRole('main')).toContainText('Draft/main.js, line 2: SyntaxError: Unexpected token');
  save(showing('Second'));
  await expect(frameOf(page, 'Draft').getByText('Second')).toBeVisible();

  await app.runFromPalette('Go to In the console');
  writeFiles(folder, { 'sitedeck.json': '{"api": "^1.0.0", "script": []}' });
  await expect(page.getByRole('region', { name: 'Draft' })).toContainText(/sitedeck\.json: .*script/);
  await page.getByRole('button', { name: 'Unload' }).click();
  await expect(page.getByRole('heading', { name: 'No add-on extends the console' })).toBeVisible();
});

test('adds menu items of every kind, a publish command and a resolver of addresses', async ({
  sample: app,
  page,
}) => {
  const tools = consolePackage('Tools', {
    permissions: ['content.read'],
    contributes: {
      menu: [
        { path: '/global/tools', text: 'Tools', kind: 'section' },
        { path: '/global/tools/main', text: 'Ticket', view: 'main' },
        { path: '/global/more', text: 'More tools', kind: 'dropdown' },
        { path: '/global/more/window', text: 'In a window', kind: 'popup', view: 'main' },
        { path: '/global/cms', text: 'Taken over', view: 'main' },
      ],
      views: [{ id: 'main', text: 'Ticket' }],
      commands: [{ id: 'ticket', text: 'Open a ticket', key: 'epi.cms.publishmenu' }],
      contexts: [{ type: 'test.ticket', view: 'main', resolvesUrls: true }],
    },
    script: () => {
      sitedeck.commands.handle('ticket', {
        execute: ({ type }) => sitedeck.context.request({ url: `/tickets/${type}` }),
      });
      sitedeck.context.addResolver('test.ticket', {
        resolveUrl: (url) => url.split('/tickets/')[1],
        resolveId: (id) => ({ name: `About a ${id}` }),
      });
      sitedeck.onShow('main', (root) => root.append(sitedeck.context.current?.name ?? 'No ticket'));
    },
  });
  await offerAddons(app, [tools], 'Tools');
  await app.open();
  await app.globalMenu.getByRole('link', { name: 'Content' }).click();
  await expect(page.getByRole('tree', { name: 'Pages' })).toBeVisible();
  await publish(page, '/epi/shell/context/request', { url: '/en/' });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Fjällvind Outdoor');
  await app.runFromPalette('Open a ticket');
  await expect(frameOf(page, 'Ticket').getByText(/^About a \w+Page$/)).toBeVisible();
  await expect(page.getByRole('navigation', { name: 'Tools' })).toHaveText('Ticket');
  await page.reload();
  await expect(frameOf(page, 'Ticket').getByText(/^About a \w+Page$/)).toBeVisible();

  await page.getByRole('button', { name: 'More tools' }).click();
  const [popup] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('menuitem', { name: 'In a window' }).click(),
  ]);
  await expect(frameOf(popup, 'Ticket').getByText('No ticket')).toBeVisible();
});
