import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { entriesInFile, entriesInStorage } from '../content/support/stored-packages.ts';
import { cliFor } from '../support/cli.ts';
import { dumpDatabase, openTestCore } from '../support/core.ts';
import { snapshotFolder, tempFile } from '../support/folders.ts';
import { realJson, realPath } from '../support/real-data.ts';

const { packages } = realJson('content', 'answers.json');
const STATUS_NAMES = { 2: 'CheckedOut', 4: 'Published' };
const AFTER_ALL_EXPORTS = '2030-01-01';

function countBy(rows, keyOf) {
  return Object.fromEntries([...Map.groupBy(rows, keyOf)].map(([key, group]) => [key, group.length]));
}

describe.each(Object.entries(packages))('%s', (name, answers) => {
  const path = realPath('content', name);

  test('counts, addresses and child orders equal the answers', async () => {
    const sitedeck = cliFor();
    const report = (await sitedeck('content', 'import', path, '--json')).json;
    const rows = (await sitedeck('content', 'list', '--json')).json;
    const items = [...new Map(rows.map((row) => [row.guid, row])).values()];

    expect(report.items).toBe(answers.items);
    expect(report.warnings.filter((text) => text.includes('is missing from'))).toHaveLength(
      answers.blobs.missing.length,
    );
    expect(rows).toHaveLength(answers.versionRecords);
    expect({
      page: 0,
      block: 0,
      media: 0,
      folder: 0,
      system: 0,
      ...countBy(items, (row) => row.kind),
    }).toEqual(answers.itemsByKind);
    expect(countBy(items, (row) => row.type)).toEqual(answers.itemsByContentType);
    const localised = rows.filter((row) => row.language);
    expect(countBy(localised, (row) => row.language)).toEqual(answers.languageVersions);
    expect(items.filter((row) => row.trashed).map((row) => row.guid)).toEqual(
      answers.deletedItems.map((item) => item.guid),
    );

    for (const { guid, parentGuid, type, languages } of answers.pages) {
      for (const [language, page] of Object.entries(languages)) {
        expect(rows.find((row) => row.guid === guid && row.language === language)).toMatchObject({
          parentGuid,
          type,
          name: page.name,
          status: STATUS_NAMES[page.status],
          url: page.path && `/${language}${page.path}`,
        });
      }
    }

    for (const { parentGuid, order } of answers.childOrder) {
      const children = items.filter((row) => row.parentGuid === parentGuid && row.kind === 'page');
      expect(children.map((row) => row.guid)).toEqual(order.flat().map((child) => child.guid));
    }
  });

  test('every address leads to its own item, if that is published', async () => {
    const { call } = await openTestCore({ clock: () => new Date(AFTER_ALL_EXPORTS) });
    await call('content.import', { file: { path } });
    const addressed = (await call('content.list', {})).filter((row) => row.url);

    expect(addressed.length).toBeGreaterThanOrEqual(answers.itemsByKind.page - answers.deletedItems.length);
    for (const { url, guid, language, status } of addressed) {
      expect(await call('content.resolve', { url }), url).toMatchObject(
        status === 'Published' ? { status: 200, guid, language } : { status: 404 },
      );
    }
  });

  test('is stored whole, and a second import changes no content', async () => {
    const { call, workspace } = await openTestCore();
    await call('content.import', { file: { path } });
    const { content_items, content_versions } = dumpDatabase(workspace.site);

    expect(await call('content.import', { file: { path } })).toMatchObject({ unchanged: answers.items });
    expect(dumpDatabase(workspace.site)).toMatchObject({ content_items, content_versions });
    expect(entriesInStorage(workspace)).toEqual(await entriesInFile(path));
    const defined = (await call('content.types', {})).items.filter((type) => !type.isDerived);
    expect(defined.map((type) => type.name).sort()).toEqual(answers.contentTypeNames);
    const categories = (await call('content.categories', {})).items.map((category) => category.name);
    expect(categories).toEqual(expect.arrayContaining(answers.categories));
  });

  test('cut in half, it is refused by name and changes nothing', async () => {
    const { call, workspace } = await openTestCore();
    const bytes = readFileSync(path);
    const half = tempFile(name, bytes.subarray(0, bytes.length >> 1));
    const state = () => [dumpDatabase(workspace.site), Object.keys(snapshotFolder(workspace.paths.root))];
    const before = state();

    await expect(call('content.import', { file: { path: half } })).rejects.toThrow(
      `${name}: the file is truncated`,
    );
    expect(state()).toEqual(before);
  });
});

test('all packages share one workspace, each item once', async () => {
  const { call } = await openTestCore();
  let created = 0;
  for (const name of Object.keys(packages)) {
    created += (await call('content.import', { file: { path: realPath('content', name) } })).created;
  }
  const rows = await call('content.list', {});
  const guids = new Set(rows.map((row) => row.guid));

  expect(guids.size).toBe(created);
  for (const { guid } of Object.values(packages).flatMap(({ pages }) => pages)) expect(guids).toContain(guid);
});
