import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../../../electron/hosts/cli/run.ts';
import manifest from '../../../package.json' with { type: 'json' };
import { runBuiltCli } from '../../support/built-cli.ts';
import { cliFor } from '../../support/cli.ts';
import { openTestCore } from '../../support/core.ts';
import { tempFile, tempFolder } from '../../support/folders.ts';

const people = () => tempFile('people.csv', 'Name,Email\nIda,ida@post.example\n');

test('the common flags go before or after the subcommand', async () => {
  const sitedeck = cliFor();
  const before = await sitedeck('--json', '--dry-run', 'profiles', 'import', people());
  const after = await sitedeck('profiles', 'import', people(), '--dry-run', '--json');
  expect(after).toEqual(before);
  expect(after).toMatchObject({ status: 0, json: { created: 1 }, stderr: 'Dry run: nothing was changed.\n' });
  expect((await sitedeck('profiles', 'query', '--json')).json.total).toBe(0);
});

test.each([
  ['2024-02-29', '2024-02-29T00:00:00.000Z'],
  ['2024-02-29T08:30', '2024-02-29T08:30:00.000Z'],
  ['2024-02-29T08:30:00+02:00', '2024-02-29T06:30:00.000Z'],
])('--now %s is %s, whatever the time zone', async (given, meant) => {
  const folder = tempFolder();
  await runBuiltCli(['content', 'list', '--now', given, '-w', folder], { env: { TZ: 'Asia/Tokyo' } });
  const { call } = await openTestCore({ folder });
  expect((await call('workspace.get', {})).items[0].createdAt).toBe(meant);
});

test.each([
  [['contnet', 'list'], /unknown command 'contnet'/],
  [['open', 'now'], /unknown command 'now'/],
  [['content'], /subcommand/],
  [['content', 'lsit'], /unknown command 'lsit'/],
  [['content', 'import'], /missing required argument/],
  [['content', 'list', '--colour'], /unknown option '--colour'/],
  [['content', 'list', '--now', '2023-02-29'], /ISO date/],
  [['content', 'list', '--workspace', ''], /--workspace.*empty/],
  [['addons', 'list', '--framework', 'banana'], /--framework.*such as net48/],
  [['profiles', 'query', '--as-of', '1998-02-30'], /--as-of.*Give a day/],
  [['profiles', 'import', 'a.csv', '--encoding', 'base64'], /--encoding.*Name an encoding/],
  [['events', 'import', 'a.csv', '--separator', 'comma'], /--separator.*one character/],
  [['content', 'types', 'property', 'Page', 'Tags', '--item-kind', 'banana'], /--item-kind.*choices/],
  [['serve', '--port', '65536'], /from 0 to 65535/],
  [['serve', '--port', '0', '--host', ''], /--host.*empty/],
  [['serve', '--port', '0', '--dry-run'], /--dry-run does not apply/],
])('%j is wrong usage, and touches nothing', async (args, message) => {
  const folder = tempFolder();
  const sitedeck = cliFor(folder);
  expect(await sitedeck(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(await sitedeck(...args, '--json')).toMatchObject({
    status: 2,
    json: { error: { code: 'usage', message: expect.stringMatching(message) } },
  });
  expect(readdirSync(folder)).toEqual([]);
});

test('a failure exits with 1: one line on stderr, or with --json one value on stdout', async () => {
  const args = ['content', 'import', tempFile('site.episerverdata', '')];
  const message = 'site.episerverdata: the file is empty.';
  expect(await runBuiltCli(args)).toEqual({ status: 1, stdout: '', stderr: `error: ${message}\n` });
  expect(await runBuiltCli([...args, '--json'])).toEqual({
    status: 1,
    stdout: `${JSON.stringify({ error: { code: 'invalid-file', message } })}\n`,
    stderr: '',
  });
});

test('Ctrl+C during a job fails the command, and changes nothing', async () => {
  const folder = tempFolder();
  const interruption = new AbortController();
  const rows = Array.from({ length: 50_000 }, (_, index) => `p${index}@post.example`);
  let stdout = '';
  const status = await runCli(
    ['profiles', 'import', tempFile('many.csv', `Email\n${rows.join('\n')}`), '--json', '-w', folder],
    {
      stdout: { write: (text) => (stdout += text) },
      // Pressed as soon as the progress bar shows.
      stderr: { isTTY: true, write: () => interruption.abort() },
      variables: {},
      interrupted: interruption.signal,
    },
  );
  expect([status, JSON.parse(stdout).error.code]).toEqual([1, 'cancelled']);
  expect((await cliFor(folder)('profiles', 'query', '--json')).json.total).toBe(0);
});

test('--help and --version succeed, and a subcommand lists the common flags', async () => {
  const sitedeck = cliFor();
  expect(await sitedeck('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(await sitedeck('serve', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/--port.*--workspace.*SITEDECK_API_KEY/s),
  });
});

test('the workspace is a per-user folder, or one relative to where the command runs', async () => {
  const [home, cwd] = [tempFolder(), tempFolder()];
  await runBuiltCli(['content', 'list'], { cwd, env: { SITEDECK_HOME: home } });
  await runBuiltCli(['content', 'list', '-w', 'new/shop'], { cwd });
  for (const folder of [join(home, 'workspace'), join(cwd, 'new/shop')]) {
    expect(readdirSync(folder).sort()).toEqual(['audience.db', 'site.db']);
  }
});
