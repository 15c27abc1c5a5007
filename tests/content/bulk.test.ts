import { describe, expect, test } from 'vitest';
import { replacerOf } from '../../electron/content/bulk/replace.ts';
import { dumpDatabase } from '../support/core.ts';
import { page, smallSite } from './support/packages.ts';
import { openSite } from './support/site.ts';

const values = (Heading, more) => ({ values: { Heading, ...more } });
const shop = () => [
  page('Start', 'root', { languages: { en: {}, sv: {} } }),
  page('Alloy', 'Start', {
    languages: {
      en: values('Alloy plans', { Body: '<p class="alloy">Buy alloy</p>', Author: 'Alloy staff' }),
      sv: values('Alloy planerar'),
    },
  }),
  page('Track', 'Start', { languages: { en: values('Alloy tracks'), sv: values('Spår') } }),
];

async function open(items = shop()) {
  const site = await openSite(items);
  const bulk = (action, more = {}, options = {}) => site.call('content.bulk', { action, ...more }, options);
  const textOf = async (ref, name = 'Heading') =>
    (await site.find(ref)).properties.find((each) => each.name === name)?.value;
  return { ...site, bulk, textOf };
}

const replace = (find, replacement, more) => ({ kind: 'replace', find, replacement, ...more });
const lines = ({ rows }) =>
  rows.flatMap(({ name, language, changes }) =>
    changes.map(({ field, from, to }) => [name, language, field, from, to]),
  );

describe('find and replace', () => {
  test('previews item, language, field, old and new value, and changes nothing', async () => {
    const site = await open();
    const before = dumpDatabase(site.workspace.site);
    const preview = await site.bulk(
      replace('alloy', 'Acme'),
      { selection: { language: 'sv' } },
      { dryRun: true },
    );
    expect(lines(preview)).toEqual([
      ['Alloy', 'sv', 'PageName', 'Alloy', 'Acme'],
      ['Alloy', 'sv', 'Heading', 'Alloy planerar', 'Acme planerar'],
    ]);
    expect(dumpDatabase(site.workspace.site)).toEqual(before);
  });

  test('keeps to the chosen language, and one undo takes all of it back', async () => {
    const site = await open();
    const { changed, undoId } = await site.bulk(replace('alloy', 'Acme', { publish: true }), {
      selection: { language: 'en' },
    });
    expect(changed).toBe(2);
    expect(await site.find('/en/alloy/')).toMatchObject({ name: 'Acme', status: 'Published' });
    expect(await site.textOf('/en/alloy/', 'Body')).toBe('<p class="alloy">Buy Acme</p>');
    expect(await site.textOf('/sv/alloy/')).toBe('Alloy planerar');

    await site.call('content.undo', { id: undoId });
    expect(await site.find('/en/alloy/')).toMatchObject({ name: 'Alloy', status: 'Published' });
    expect(await site.textOf('/en/track/')).toBe('Alloy tracks');
    expect((await site.call('content.search', { text: 'Acme' })).items).toEqual([]);
  });

  test('says that a shared value shows in other languages too', async () => {
    const { rows } = await (await open()).bulk(replace('staff', 'team'));
    expect(rows).toMatchObject([{ language: 'en', changes: [{ field: 'Author', isShared: true }] }]);
  });

  test('leaves out the rows that were unticked, and refuses a preview that is out of date', async () => {
    const site = await open();
    const action = replace('Alloy ', 'Acme ');
    const { rows, digest } = await site.bulk(action, {}, { dryRun: true });
    const exclude = rows.filter(({ name }) => name === 'Alloy').map(({ key }) => key);
    expect(await site.bulk(action, { exclude, expect: digest })).toMatchObject({ changed: 1 });
    expect(await site.textOf('/en/alloy/')).toBe('Alloy plans');
    await expect(site.bulk(action, { expect: digest })).rejects.toThrow('changed since the preview');
  });

  test("never publishes someone's draft along with the change", async () => {
    const site = await open();
    await site.save('/en/track/', { values: { Body: '<p>Secret</p>' } });
    const { rows } = await site.bulk(replace('tracks', 'follows', { publish: true }));
    expect(rows).toMatchObject([{ name: 'Track', staysDraft: true }]);
    expect(await site.find('/en/track/')).toMatchObject({ status: 'CheckedOut' });
  });

  test('leaves an item whole that cannot take the change, and goes on with the others', async () => {
    const site = await open();
    const report = await site.bulk(replace('Alloy', ''), { selection: { language: 'en' } });
    expect(report).toMatchObject({ changed: 1, skipped: 1 });
    expect(report.rows[0].problem).toBe('A name cannot be empty.');
    expect(await site.textOf('/en/alloy/')).toBe('Alloy plans');
  });

  test.each([
    ['an entity', 'å', 'a', {}, '<p>Sm&aring; &amp; stora</p>', '<p>Sma &amp; stora</p>'],
    ["no part of an entity's name", 'amp', 'x', {}, '<p>a &amp; lamp</p>', '<p>a &amp; lx</p>'],
    ['a no-break space', 'a b', 'c', {}, '<P  id=x>a&nbsp;b<BR></P>', '<P  id=x>c<BR></P>'],
    ['no tag or class', 'p', 'q', {}, '<p class="p">p</p>', '<p class="p">q</p>'],
    ['no script', 'a', 'b', {}, '<script>a</script>a', '<script>a</script>b'],
    [
      'alternative text',
      'cat',
      '"<&',
      {},
      '<img src="cat" alt="cat">',
      '<img src="cat" alt="&quot;&lt;&amp;">',
    ],
    ['an address, if asked', 'old', 'new', { inLinks: true }, '<a href="/old">x</a>', '<a href="/new">x</a>'],
    ['whole words', 'år', '$&', { wholeWords: true }, 'går år', 'går $&amp;'],
    ['one letter case', 'A.', 'b', { matchCase: true }, 'a. Ax A.', 'a. Ax b'],
  ])('in rich text finds %s', (_, find, replacement, options, value, expected) => {
    expect(replacerOf(replace(find, replacement, options)).inValue({ kind: 'richText', value })).toBe(
      expected,
    );
  });
});

describe('setting a field', () => {
  const set = (field, value) => ({ kind: 'edit', field, value });

  test('writes into the chosen language alone', async () => {
    const site = await open();
    const { id } = await site.find('/en/track/');
    const report = await site.bulk(set('heading', 'Nytt'), { selection: { language: 'sv', under: id } });
    expect(lines(report)).toEqual([['Track', 'sv', 'Heading', 'Spår', 'Nytt']]);
    expect([await site.textOf('/sv/track/'), await site.textOf('/en/track/')]).toEqual([
      'Nytt',
      'Alloy tracks',
    ]);
  });

  test('does not reach a shared value through a translation', async () => {
    const site = await open();
    const report = await site.bulk(set('Author', 'Eva'), { selection: { language: 'sv', named: 'all' } });
    expect(report.rows).toMatchObject([{ problem: 'Author is shared by all languages. Change it in en.' }]);
    expect(await site.bulk(set('Author', 'Eva'), { selection: { named: 'all' } })).toMatchObject({
      changed: 1,
      skipped: 0,
    });
    await site.publish('/en/alloy/');
    expect(await site.textOf('/sv/alloy/', 'Author')).toBe('Eva');
  });

  test('refuses a language that the site lacks', async () => {
    const refused = (await open()).bulk(set('Heading', 'x'), { selection: { language: 'de' } });
    await expect(refused).rejects.toThrow("de is not one of the site's languages (en, sv).");
  });
});

test('publishes the drafts of one language', async () => {
  const site = await open();
  await site.save('/en/track/', { name: 'Trail' });
  await site.save('/sv/track/', { name: 'Stig' });
  const report = await site.bulk({ kind: 'publish' }, { selection: { language: 'sv' } });
  expect(lines(report)).toEqual([['Stig', 'sv', 'PageWorkStatus', 'CheckedOut', 'Published']]);
  expect((await site.find('/en/track/')).status).toBe('CheckedOut');
});

test('moves each chosen branch whole, with its redirects, and back again', async () => {
  const site = await open(smallSite());
  const [start, news] = [await site.find('/en/'), await site.find('/en/news/')];
  const report = await site.bulk({ kind: 'move', parentId: news.id }, { selection: { under: start.id } });
  expect(report.rows.map(({ name }) => name)).toEqual(['About', 'Plans']);
  expect(await site.resolve('/en/about/team/')).toMatchObject({
    status: 301,
    location: '/en/news/about/team/',
  });

  await site.call('content.undo', {});
  expect((await site.resolve('/en/about/team/')).status).toBe(200);
  expect((await site.resolve('/en/news/about/team/')).status).toBe(404);
});
