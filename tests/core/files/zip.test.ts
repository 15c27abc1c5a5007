import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inspectFile } from '#core/files/input-file.ts';
import { writeZip } from '#core/files/write-zip.ts';
import { withZip } from '#core/files/zip.ts';
import { tempFolder } from '../../support/folders.ts';

const ENTRIES = [
  ['lib/fjäll.txt', 'snow '.repeat(50)],
  ['empty', ''],
];
const LIMITS = { kind: 'a package', maxEntries: 10, maxUnpackedBytes: 2 ** 20 };

async function zipBytes(entries = ENTRIES) {
  const path = join(tempFolder(), 'made.zip');
  await writeZip(path, entries);
  return readFileSync(path);
}

function unzip(bytes, folder = tempFolder()) {
  const path = join(folder, 'given.zip');
  writeFileSync(path, bytes);
  return withZip(inspectFile(path, 'given.zip'), LIMITS, async (entries) => {
    const read = [];
    for (const entry of entries) read.push([entry.name, String(await entry.read())]);
    return read;
  });
}

const listOffset = (bytes) => bytes.indexOf('PK\x01\x02', 0, 'latin1');

test('what is written is read back, and is the same bytes each time', async () => {
  expect(await unzip(await zipBytes())).toEqual(ENTRIES);
  expect(await zipBytes()).toEqual(await zipBytes());
});

test('another kind of file is told from a zip', async () => {
  await expect(unzip('<html>')).rejects.toThrow('given.zip: this is not a package, which is a zip file.');
});

test('a zip cut off anywhere is called truncated', async () => {
  const [bytes, folder] = [await zipBytes(), tempFolder()];
  for (let length = 2; length < bytes.length; length++) {
    await expect(unzip(bytes.subarray(0, length), folder)).rejects.toThrow(
      'given.zip: the file is truncated',
    );
  }
});

test('a changed byte anywhere gives a named error, or leaves the data intact', async () => {
  const [bytes, folder] = [await zipBytes(), tempFolder()];
  for (let index = 0; index < bytes.length; index++) {
    const damaged = Buffer.from(bytes);
    damaged[index] ^= 0xff;
    await unzip(damaged, folder).then(
      (read) =>
        expect(
          read.map(([, data]) => data),
          `byte ${index}`,
        ).toEqual(ENTRIES.map(([, data]) => data)),
      (error) =>
        expect(`${error.code} ${error.message}`, `byte ${index}`).toMatch(
          /^(invalid-file|too-large) given\.zip: /,
        ),
    );
  }
});

test.each([
  [Array.from({ length: 11 }, (_, index) => [`${index}`, '']), 'given.zip: it holds more than 10 files.'],
  [[['big', Buffer.alloc(2 ** 20 + 1)]], 'given.zip: it holds more than 1 MB when unpacked.'],
])('a zip past a limit is refused (%#)', async (entries, message) => {
  await expect(unzip(await zipBytes(entries))).rejects.toMatchObject({ code: 'too-large', message });
});

test('an entry larger than it says cannot get round the limit', async () => {
  const bytes = await zipBytes([['big', Buffer.alloc(2 ** 22)]]);
  bytes.writeUInt32LE(10, listOffset(bytes) + 24);
  await expect(unzip(bytes)).rejects.toThrow(/big is damaged \(too many bytes/);
});

test('an entry with a password says so', async () => {
  const bytes = await zipBytes();
  bytes[listOffset(bytes) + 8] |= 1;
  await expect(unzip(bytes)).rejects.toThrow('lib/fjäll.txt is protected by a password');
});
