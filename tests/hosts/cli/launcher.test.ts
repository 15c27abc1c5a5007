import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runBuiltCli, startBuiltCli } from '../../support/built-cli.ts';
import { tempFile, tempFolder } from '../../support/folders.ts';
import { findNode } from '../../support/system-node.ts';

const olderNode = findNode(/^v2[0-3]\./);

describe.skipIf(!olderNode)('on a system Node older than 24', () => {
  test('the command runs from another directory, with its workers and its exit status', async () => {
    const options = {
      node: olderNode,
      cwd: join(tempFile('my people.csv', 'Email\nida@post.example\n'), '..'),
    };
    const imported = await runBuiltCli(['profiles', 'import', 'my people.csv', '--json'], options);
    expect(imported).toMatchObject({ status: 0, stderr: '' });
    expect(JSON.parse(imported.stdout).created).toBe(1);
    expect((await runBuiltCli(['profiles', 'import', 'gone.csv'], options)).status).toBe(1);
    expect((await runBuiltCli(['profiles', 'import'], options)).status).toBe(2);
  });

  test.skipIf(process.platform === 'win32').each([
    ['SIGINT', 0],
    ['SIGTERM', 0],
    ['SIGKILL', null],
  ])('%s to the launcher stops the server cleanly', async (signal, status) => {
    const folder = tempFolder();
    const server = startBuiltCli(['serve', '--port', '0', '-w', folder], { node: olderNode });
    await server.firstLine();
    // This waits for the output to close, which it does only when the server has gone too.
    expect((await server.stop(signal)).status).toBe(status);
    expect(readdirSync(folder).sort()).toEqual(['audience.db', 'site.db']);
  });
});
