import { expect, expectAccessible, test } from './support/test.ts';

const PASSWORD = 'lingon på fjället';

/** Calls a channel as the owner, as another administrator's browser would. */
async function asOwner(app, request, channel, input) {
  await request.get(app.server.consoleUrl, { maxRedirects: 0 });
  const headers = { 'X-Requested-With': 'test' };
  const reply = await request.post(`${app.server.url}/api/console/call`, {
    headers,
    data: { channel, input },
  });
  expect((await reply.json()).error).toBeUndefined();
}

async function signIn(page, name, password = PASSWORD) {
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.keyboard.press('Enter');
}

/** Leaves the page at the sign-in screen, with a user who has that role, or a custom one of those permissions. */
async function prepare(app, request, role, path = '/') {
  await app.serve();
  if (Array.isArray(role)) await asOwner(app, request, 'roles.add', { name: 'Custom', permissions: role });
  const roles = [Array.isArray(role) ? 'Custom' : role];
  await asOwner(app, request, 'users.add', { name: 'maja', roles, password: PASSWORD });
  await app.page.goto(app.server.url + path);
}

/** `settled` waits until no call is under way, and answers with the channels that were refused. */
function watchCalls(page) {
  const pending = new Set();
  const refused = [];
  page.on('request', async (request) => {
    if (!request.url().endsWith('/api/console/call')) return;
    pending.add(request);
    const reply = await request
      .response()
      .then((response) => response?.json())
      .catch(() => null);
    if (reply?.error?.code === 'forbidden') refused.push(request.postDataJSON().channel);
    pending.delete(request);
  });
  return async () => {
    await expect(page.getByRole('heading', { level: 1 }).first()).toBeVisible();
    await expect.poll(() => pending.size).toBe(0);
    return refused;
  };
}

const sectionsOf = (app) =>
  app.globalMenu.getByRole('link').filter({ hasText: /^(Content|Audience|Add-ons|Admin)$/ });

for (const [title, role, sections, foreign] of [
  ['an editor', 'editor', ['Content'], /profile|segment|add-on|user|API|backup|audit/i],
  ['a marketer', 'marketer', ['Audience'], /content|redirect|add-on|user|API|backup|audit/i],
  [
    'a reader',
    ['content.read', 'audience.read', 'addons.read'],
    ['Content', 'Audience', 'Add-ons'],
    /^(New (?!query)|Add |Import |Install |Publish)/,
  ],
]) {
  test(`${title} signs in, and all that they are offered works`, async ({ sample, page, request }) => {
    const settled = watchCalls(page);
    await prepare(sample, request, role);
    await signIn(page, 'maja');
    await expect(sectionsOf(sample)).toHaveText(sections);

    await page.keyboard.press('ControlOrMeta+k');
    const options = page.getByRole('dialog').getByRole('option');
    await expect(options.filter({ hasText: 'Sign out' })).toHaveCount(1);
    const labels = (await options.allInnerTexts()).map((text) => text.split('\n')[0]);
    expect(labels.filter((label) => foreign.test(label))).toEqual([]);
    await page.keyboard.press('Escape');

    // The palette leads to every screen, those of the sample's add-ons too.
    const screens = labels.filter((label) => label.startsWith('Go to ')).map((label) => label.slice(6));
    expect(screens.length).toBeGreaterThan(8);
    async function visit(text, option, title) {
      await expect(page.getByRole('dialog')).toBeHidden();
      // The palette can open again one task after it has gone.
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
      await sample.runFromPalette(text, option);
      await expect.poll(() => page.title()).toContain(title);
      expect(await settled(), text).toEqual([]);
      await expect(page.getByRole('alert'), text).toHaveCount(0);
    }
    for (const name of screens) await visit(`Go to ${name}`, `Go to ${name}`, name);

    // An item opens more than its list does.
    for (const [section, text] of [
      ['Content', 'Products'],
      ['Audience', 'Win back'],
      ['Audience', 'Sanna Laine'],
    ]) {
      if (sections.includes(section)) await visit(text, new RegExp(`^${text}`), text);
    }
  });
}

test('an administrator makes a role and a user, who signs in and changes their password', async ({
  app,
  page,
}) => {
  const dialog = page.getByRole('dialog');
  await app.open('/admin/users');
  await expect(page.getByRole('button', { name: /^Remove / })).toHaveAttribute(
    'aria-description',
    /at least one administrator/,
  );

  await page.getByRole('button', { name: 'New role…' }).click();
  await dialog.getByLabel('Name').fill('Writer');
  await dialog.getByLabel('Edit content').check();
  await expect(dialog.getByLabel('See content')).toBeChecked();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('row', { name: /^Writer/ })).toContainText('See content · Edit content');

  await page.getByRole('button', { name: 'Add user…' }).click();
  await dialog.getByLabel('Name').fill('maja');
  await dialog.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await dialog.getByLabel('Writer').check();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('row', { name: /^maja/ })).toContainText('Active');
  await expectAccessible(page);

  await app.runFromPalette('Sign out');
  await signIn(page, 'maja', 'not the password');
  await expect(page.getByRole('alert')).toHaveText('The name or the password is wrong.');
  await expectAccessible(page);
  await signIn(page, 'maja');
  await expect(sectionsOf(app)).toHaveText(['Content']);

  await app.runFromPalette('Change password');
  await dialog.getByLabel('Current password').fill(PASSWORD);
  for (const field of await dialog.getByLabel('New password').all()) await field.fill('hjortron på myren');
  await page.keyboard.press('Enter');
  await expect(page.getByText('The password is saved.')).toBeVisible();
  await app.runFromPalette('Your sign-ins');
  await expect(dialog.getByRole('row').last()).toContainText('This browser');
});

test('an open console follows a change of role, and goes on where it was after a new sign-in', async ({
  app,
  page,
  request,
}) => {
  await prepare(app, request, 'editor', '/admin/users');
  await signIn(page, 'maja');
  await expect(sectionsOf(app)).toHaveText(['Content']);
  await asOwner(app, request, 'users.save', { name: 'maja', roles: ['administrator'] });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Users and roles');

  await asOwner(app, request, 'signIns.revokeOf', { user: 'maja' });
  await expect(page.getByText('Your sign-in has ended.')).toBeVisible();
  await expect(app.globalMenu).toBeHidden();
  await signIn(page, 'maja');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Users and roles');

  await asOwner(app, request, 'users.save', { name: 'maja', roles: ['marketer'] });
  await expect(sectionsOf(app)).toHaveText(['Audience']);
  await expect(page.getByRole('table')).toHaveCount(0);
});

test('an edit made as the sign-in ends is saved after the next one', async ({ sample, page, request }) => {
  await page.route('**/announcements', () => {});
  await prepare(sample, request, 'editor', '/content');
  await signIn(page, 'maja');
  const heading = page.getByRole('textbox', { name: 'Heading' }).first();
  await expect(heading).toBeEditable();

  // Ended any earlier, another call could find it out before anything is typed.
  let ending = null;
  await page.route('**/console/call', async (route) => {
    if (route.request().postDataJSON().channel === 'content.save') {
      ending ??= asOwner(sample, request, 'signIns.revokeOf', { user: 'maja' });
      await ending;
    }
    await route.continue();
  });
  await heading.fill('Written too late');
  await expect(page.getByText('Your sign-in has ended.')).toBeVisible();
  const saved = page.waitForResponse(
    (answer) => answer.ok() && answer.request().postData()?.includes('"content.save"'),
  );
  await signIn(page, 'maja');
  await saved;
  await page.reload();
  await expect(heading).toHaveValue('Written too late');
});
