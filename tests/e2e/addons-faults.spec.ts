import { consolePackage } from '../addons/console-packages.ts';
import { offerAddons } from './addons-console-steps.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const withCommand = (id, script) =>
  consolePackage(id, { contributes: { commands: [{ id: 'go', text: `Run ${id}` }] }, script });

test('marks an add-on that throws, floods the bus or never answers, and goes on', async ({ app, page }) => {
  const packages = [
    withCommand('Thrower', () => sitedeck.commands.handle('go', { execute: () => JSON.parse('{') })),
    withCommand('Flooder', () =>
      sitedeck.commands.handle('go', {
        execute() {
          sitedeck.topics.subscribe('/test/echo', () => {
            for (let count = 0; count < 300; count++) sitedeck.topics.publish('/test/echo');
          });
          sitedeck.topics.publish('/test/echo');
        },
      }),
    ),
    withCommand('Sleeper', () =>
      sitedeck.commands.handle('go', { execute: () => new Promise(() => console.log('Dozing off')) }),
    ),
  ];
  await offerAddons(app, packages, ...packages.map(({ id }) => id));
  await page.clock.install();
  await app.open('/addons/console');
  const section = (name) => page.getByRole('region', { name });
  await expect(section('Thrower')).toContainText('Starts on first use');

  await app.runFromPalette('Run Thrower');
  await expect(section('Thrower')).toContainText('Has errors');
  await expect(section('Thrower').getByRole('log')).toContainText('JSON');
  await app.runFromPalette('Run Flooder');
  await expect(section('Flooder').getByRole('log')).toContainText('It sent too many messages.');
  await app.runFromPalette('Run Sleeper');
  await expect(section('Sleeper').getByRole('log')).toContainText('Dozing off');
  await page.clock.fastForward(60_000);
  await expect(section('Sleeper').getByRole('log')).toContainText('It did not answer within 60 seconds.');
  await expect(page.getByText('Stopped', { exact: true })).toHaveCount(2);
  await expect(page.locator('iframe')).toHaveCount(1);
  await expectAccessible(page);

  await section('Flooder').getByRole('button', { name: 'Restart' }).click();
  await expect(section('Flooder')).toContainText('Running');
});

test('offers safe mode after a start that an add-on never let finish', async ({ app, page }) => {
  const script = () => sitedeck.onStart(() => new Promise(() => console.log('Stuck')));
  await offerAddons(app, [consolePackage('Blocker', { start: 'withConsole', script })], 'Blocker');
  await app.open('/addons/console');
  await expect(page.getByRole('log')).toContainText('Stuck');
  // An ordinary reload in mid-start is no sign of trouble.
  await page.reload();
  await expect(page.getByRole('log')).toContainText('Stuck');
  await expect(page.getByRole('dialog')).toBeHidden();

  // Nor is another tab that is starting it, and answers.
  const secondTab = await page.context().newPage();
  await secondTab.goto(page.url());
  await expect(secondTab.getByRole('log')).toContainText('Stuck');
  await expect(secondTab.getByRole('dialog')).toBeHidden();
  await secondTab.goto('about:blank');
  await secondTab.close();
  await page.reload();
  await expect(page.getByRole('log')).toContainText('Stuck');

  // A page that hangs or crashes writes nothing more.
  await page.evaluate(() => Object.assign(Storage.prototype, { setItem() {}, removeItem() {} }));
  await page.reload();
  await expect(page.getByRole('dialog')).toContainText('while Blocker was starting');
  await page.getByRole('button', { name: 'Start in safe mode' }).click();
  await expect(page.getByRole('region', { name: 'Blocker' })).toContainText('Off in safe mode');
  await expect(page.locator('iframe')).toHaveCount(0);
  await page.getByRole('button', { name: 'Disable' }).click();
  await page.getByRole('button', { name: 'Leave safe mode' }).click();
  await page.reload();
  await expect(page.getByRole('region', { name: 'Blocker' })).toContainText('Disabled');
  await expect(page.getByRole('dialog')).toBeHidden();
});
