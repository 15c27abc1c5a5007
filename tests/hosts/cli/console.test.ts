import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runBuiltCli, startBuiltCli } from '../../support/built-cli.ts';
import { cliFor } from '../../support/cli.ts';
import { NOW } from '../../support/core.ts';
import { tempFolder } from '../../support/folders.ts';
import { serveForTest } from '../http/support.ts';

const KEY = { SITEDECK_API_KEY: 'for this run' };

async function workspaceAt(url) {
  const headers = { Authorization: `epi-single ${KEY.SITEDECK_API_KEY}` };
  return (await fetch(`${url}/api/stores/admin/workspace/current`, { headers })).json();
}

test('serve --port 0 --json prints one line when it is ready, and takes the key', async () => {
  const folder = tempFolder();
  const server = startBuiltCli(['serve', '--port', '0', '--json', '-w', folder], { env: KEY });
  const line = await server.firstLine();
  const { url } = JSON.parse(line);
  expect(JSON.parse(line)).toEqual({
    url: expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+$/),
    consoleUrl: expect.stringContaining(`${url}/`),
  });
  expect((await workspaceAt(url)).folder).toBe(folder);
  expect(await server.stop()).toMatchObject({ stdout: `${line}\n`, stderr: '' });
});

test('serve says so when the port is taken', async () => {
  const { port } = new URL((await serveForTest()).url);
  expect(await cliFor()('serve', '--port', port, '--json')).toMatchObject({
    status: 1,
    json: { error: { code: 'busy', message: expect.stringContaining(`port ${port}`) } },
  });
});

// Elsewhere there is always a display, and a shell script cannot stand in for the binary.
describe.runIf(process.platform === 'linux')('open', () => {
  /** Variables under which `open` runs a script in place of Electron, so that nothing is downloaded. */
  function withElectron(script) {
    const binary = join(tempFolder(), 'electron');
    writeFileSync(binary, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return { DISPLAY: 'stand-in', ELECTRON_OVERRIDE_DIST_PATH: dirname(binary) };
  }

  test.each([
    [() => ({ DISPLAY: '', WAYLAND_DISPLAY: '' }), 'there is no display'],
    [
      () => withElectron('echo noise >&2; echo no sandbox >&2; exit 5'),
      'Electron did not start (no sandbox)',
    ],
    [() => withElectron('kill -TERM $$'), 'Electron did not start (SIGTERM)'],
  ])('says in one line why there is no window, and serves the console (%#)', async (variables, why) => {
    const server = startBuiltCli(['--json'], { env: { ...KEY, ...variables() } });
    const { url } = JSON.parse(await server.firstLine());
    expect((await workspaceAt(url)).isSample).toBe(false);
    expect(await server.stop()).toMatchObject({
      status: 0,
      stderr: `No desktop window: ${why}. Serving the console for a browser instead.\n`,
    });
  });

  test('gives Electron the app, the sample and the time, and ends with it', async () => {
    const home = tempFolder();
    const script = 'printf "%s\\n" "$@" "as node: $ELECTRON_RUN_AS_NODE" > "$SITEDECK_HOME/args"';
    const env = { ...withElectron(script), SITEDECK_HOME: home, ELECTRON_RUN_AS_NODE: '1' };
    expect(await runBuiltCli(['open', '--sample', '--now', NOW], { env })).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(readFileSync(join(home, 'args'), 'utf8')).toBe(
      `${resolve('.')}\n--workspace=${join(home, 'sample')}\n--now=${NOW}\nas node: \n`,
    );
  });

  test('does not wait for a browser that the app has started', async () => {
    // The stand-in browser lives until the test's folders are removed.
    const env = withElectron('(while [ -e "$0" ]; do sleep 0.2; done) &');
    expect((await runBuiltCli(['open'], { env })).status).toBe(0);
  });
});
