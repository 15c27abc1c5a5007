import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packageNotices } from '../../scripts/lib/licences/package-notices.ts';
import { refuseOtherLicences } from '../../scripts/lib/licences/write-notices.ts';
import { tempFile } from '../support/folders.ts';

const notices = JSON.parse(readFileSync('out/licences.json', 'utf8'));
const textOf = (name) => notices.find((notice) => notice.name === name)?.text;

test.each([
  ['react', 'a library of the page', /Permission is hereby granted/],
  ['penpal', "a library inlined in add-ons' frames", /Permission is hereby granted/],
  ['@fontsource-variable/inter', 'the font', /SIL OPEN FONT LICENSE/i],
  ['lucide-react', 'the icons', /Lucide.*Feather/s],
  ['swagger-ui-dist', 'a bundle of bundles', /Apache License.*SmartBear.*contains these.*dompurify/s],
  ['better-sqlite3', 'the native module', /Joshua Wise/],
  ['SQLite', 'compiled into that', /disclaims copyright/],
  ['saxes', 'which has no licence file', /^By Louis.*Permission to use/s],
])('the build gives the terms of %s, %s', (name, _, terms) => {
  expect(textOf(name)).toMatch(terms);
  expect(readFileSync('out/THIRD-PARTY-NOTICES.txt', 'utf8').includes(textOf(name))).toBe(true);
});

test('every library that the source imports has a notice, and no tool has', () => {
  const code = globSync('{electron,renderer,shared}/**/*.{ts,tsx}').map((file) => readFileSync(file, 'utf8'));
  const imports = code.join('').matchAll(/^import (?!type )[^;']*'((?:@[\w-]+\/)?\w[\w.-]*)(?:\/[^']*)?'/gm);
  const libraries = new Set([...imports].map(([, name]) => name));
  expect(libraries).toContain('commander');
  // Electron is not bundled, and comes with notices of its own.
  expect([...libraries].filter((name) => !textOf(name))).toEqual(['electron']);
  expect(['vitest', 'electron-builder', '@duckdb/node-api'].filter(textOf)).toEqual([]);
});

test.each(['GPL-3.0-only', '(MIT AND LGPL-2.1-only)', undefined])(
  'the licence %s stops the build',
  (license) => {
    const manifest = JSON.stringify({ name: 'fictional', version: '1.0.0', license });
    const found = packageNotices([tempFile('node_modules/fictional/package.json', manifest)]);
    expect(() => refuseOtherLicences(found)).toThrow(/allow bundling: fictional@1.0.0/);
  },
);
