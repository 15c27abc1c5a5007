import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { callerWithRoles } from '#shared/permissions.ts';
import { openTestCore } from '../../support/core.ts';
import { tempFile, tempFolder } from '../../support/folders.ts';

const UPLOAD_ID = '3f0c1f3e-7f0b-4a55-9a44-0d0e6f8a1b2c';

test.each([
  [
    'missing',
    () => ({ path: join(tempFolder(), 'gone.csv') }),
    'not-found',
    /^gone\.csv: there is no such file/,
  ],
  ['empty', () => ({ path: tempFile('none.csv', '') }), 'invalid-file', /^none\.csv: the file is empty/],
  ['a folder', () => ({ path: tempFolder() + sep }), 'invalid-file', /^sitedeck test-\w+: this is a folder/],
  ['named too long', () => ({ path: join(tempFolder(), 'x'.repeat(999)) }), /invalid-input|not-found/, /xxx/],
  ['named with a NUL', () => ({ path: 'a\0.csv' }), 'invalid-input', /^files\.0/],
  ['never uploaded', () => ({ upload: UPLOAD_ID, name: 'a.csv' }), 'not-found', /^a\.csv: /],
  [
    'an upload outside its folder',
    () => ({ upload: '../../site.db', name: 'a' }),
    'invalid-input',
    /^files\.0/,
  ],
])('a file that is %s is refused in plain words', async (_, file, code, message) => {
  const { call } = await openTestCore();
  await expect(call('profiles.import', { files: [file()] })).rejects.toMatchObject({
    code: expect.stringMatching(code),
    message: expect.stringMatching(message),
  });
});

test('naming a file by its path takes a permission of its own', async () => {
  const { dispatcher } = await openTestCore();
  const input = { files: [{ path: tempFile('a.csv', 'Email\nida@post.example\n') }] };
  const reply = await dispatcher.dispatch(
    { channel: 'profiles.import', input },
    callerWithRoles('max', ['marketer']),
  );
  expect(reply.error).toMatchObject({ code: 'forbidden', message: expect.stringContaining('by path') });
});
