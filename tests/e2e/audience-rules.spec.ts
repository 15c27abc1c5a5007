import { expect, expectAccessible, test } from './support/test.ts';

const today = Date.now();
const daysAgo = (days) => new Date(today - days * 86_400_000).toISOString();

/** Ana has ordered once, Bo twice and long ago, and Cy never. */
async function openShop(app, path = '/audience/builder') {
  const people = 'id,name,country,tier\na,Ana Ek,Sweden,gold\nb,Bo Ek,DE,gold\nc,Cy Ek,,silver\n';
  const orders = `id,time,amount\na,${daysAgo(2)},40\nb,${daysAgo(20)},30\nb,${daysAgo(30)},80\n`;
  await app.cli('profiles', 'import', app.file('people.csv', people));
  await app.cli(
    'events',
    'import',
    app.file('orders.csv', orders),
    '--type',
    'order',
    '--map',
    'id=DeviceId',
  );
  await app.open(path);
}

async function pick(page, text) {
  await page.keyboard.type(text);
  await expect(page.locator('[data-combobox-selected]:visible')).toContainText(text);
  await page.keyboard.press('Enter');
}

const result = (page) => page.getByRole('region', { name: 'Result' });
const total = (page) => result(page).getByRole('status').first();
const sentence = (page) => page.getByRole('region', { name: 'In words' }).getByRole('paragraph');
const rule = (page, name) => page.getByRole('group', { name, exact: true });

async function saveAs(page, name) {
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
}

test('an untouched "at least 1" is what is saved, and a sliding window reopens as one', async ({
  app,
  page,
}) => {
  await openShop(app, '/audience/segments');
  await page.getByRole('button', { name: 'New segment' }).click();
  await expect(page.getByLabel('Subject').first()).toBeFocused();
  await pick(page, 'order');
  await saveAs(page, 'Buyers');
  await page.reload();
  await page.getByRole('button', { name: 'Edit rules' }).click();
  await expect(page.getByLabel('How often')).toHaveValue('atLeast');
  await expect(total(page)).toContainText('2 people');

  await page.getByLabel('Period').selectOption('in the last');
  await page.getByLabel('From, in days ago').fill('7');
  await expect(total(page)).toContainText('1 person');
  await page.getByRole('button', { name: 'Save rules' }).click();
  await page.getByRole('button', { name: 'Edit rules' }).click();
  await expect(sentence(page)).toHaveText('Did “order” in the last 7 days');
  expect((await app.cli('profiles', 'query', '--segment', 'Buyers')).total).toBe(1);
  expect((await app.cli('profiles', 'query', '--segment', 'Buyers', '--now', daysAgo(-10))).total).toBe(0);
});

test('rules are built by keyboard, counted one by one, and explained for someone left out', async ({
  app,
  page,
}) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await openShop(app);
  await expect(page.getByLabel('Subject').first()).toBeFocused();
  await pick(page, 'tier');
  await press('Tab', 'Tab');
  await expect(page.getByRole('option', { name: 'gold 2' })).toBeVisible();
  await expect(rule(page, 'Unfinished rule')).toContainText('left out of the count');
  await expect(result(page)).toContainText('This leaves out 1 unfinished rule.');
  await expect(page.getByRole('button', { name: 'Save segment…' })).toBeDisabled();

  // The value is only typed, not entered, when the next rule is asked for.
  await page.keyboard.type('gold');
  await press('ControlOrMeta+Enter');
  await pick(page, 'Sum of');
  await page.getByLabel('Number', { exact: true }).fill('100');
  await expect(sentence(page)).toHaveText('Tier is “gold” and the sum of amount in “order” is at least 100');
  await expect(rule(page, 'Tier is “gold”')).toContainText('2 left');
  await expect(rule(page, 'The sum of amount in “order” is at least 100')).toContainText('1 left');

  await press('ControlOrMeta+Shift+ArrowUp');
  await expect(rule(page, 'Tier is “gold”')).toContainText('1 left2 on its own');
  await press('ControlOrMeta+Shift+x');
  await expect(sentence(page)).toHaveText('Tier is “gold”');
  await press('ControlOrMeta+z');

  await result(page).getByRole('searchbox').fill('ana');
  await result(page).getByRole('button', { name: 'Ana Ek' }).click();
  await expect(result(page)).toContainText('Not in the segment');
  await expect(result(page)).toContainText('The sum of amount is 40');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Open profile' }).click();
  await expect(page.getByRole('region', { name: 'Profile', exact: true })).toContainText('Ana Ek');
  await page.goBack();
  await page.reload();
  await expect(sentence(page)).toHaveText('The sum of amount in “order” is at least 100 and tier is “gold”');
});

test('a count that has not come is not shown as a number, and is cancelled when the rule changes', async ({
  app,
  page,
}) => {
  await openShop(app);
  await expect(total(page)).toContainText('3 people');
  const held = [];
  await page.route('**/api/console/call', (route) =>
    route.request().postDataJSON().channel === 'rules.count' && held.length === 0
      ? held.push(route.request())
      : route.continue(),
  );
  await pick(page, 'Did');
  await expect.poll(() => held.length).toBe(1);
  await expect(rule(page, 'Did “order”')).toContainText('Counting…');

  const cancelled = page.waitForRequest(
    (request) =>
      request.postDataJSON()?.channel === 'jobs.cancel' &&
      request.postDataJSON().input.id === held[0].postDataJSON().id,
  );
  await page.getByLabel('Number of times').fill('2');
  await cancelled;
  await expect(rule(page, 'Did “order” at least 2 times')).toContainText('1 left');
});

test('a filter opens as rules, a segment is not offered to itself, and a profile explains it', async ({
  app,
  page,
}) => {
  await openShop(app, '/audience?country=SE&country=DE');
  await page.getByRole('button', { name: 'Refine with rules' }).click();
  await expect(sentence(page)).toHaveText('Is from Sweden or Germany');
  await page.getByRole('button', { name: 'Add rule' }).click();
  await pick(page, 'Fixed list');
  await page.getByRole('textbox', { name: 'Fixed list' }).fill('b\nc');
  await expect(total(page)).toContainText('1 person');
  await saveAs(page, 'Invited');
  await app.cli('segments', 'create', 'Invited Germans', '--segment', 'Invited', '--country', 'DE');
  await app.cli('segments', 'create', 'Swedes', '--country', 'SE');

  await page.getByRole('button', { name: 'Edit rules' }).click();
  await page.getByRole('button', { name: 'Add rule' }).click();
  await pick(page, 'Segment');
  await page.getByPlaceholder('Choose a segment…').click();
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText(['Swedes']);

  await app.runFromPalette('Cy Ek');
  const why = page.getByRole('region', { name: 'Why in or out?' });
  await why.getByRole('combobox').click();
  await pick(page, 'Invited Germans');
  await expect(why).toContainText('Not in the segment');
  await expect(
    why
      .getByRole('listitem')
      .filter({ hasText: /^Is on a list/ })
      .getByRole('img'),
  ).toHaveAccessibleName('True');
});
