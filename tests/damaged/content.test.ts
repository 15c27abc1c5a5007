import { referenceTo } from '#shared/content/spelling.ts';
import { packageEntries } from '../../electron/content/sample/package-entries.ts';
import { everyKind } from '../content/support/every-kind.ts';
import { guidOf, page } from '../content/support/packages.ts';
import { bytesOf } from './damage.ts';
import { openHere } from './here.ts';
import { AS_FILE, AS_TEXT, AS_VALUE, orRefusal, survives } from './survive.ts';

const GROUP = guidOf('group');
const ACCESS = `<ACL><RawACE><Name>Everyone</Name><EntityType>Role</EntityType><Access>Read Edit</Access></RawACE></ACL>`;
const LANGUAGES = `<ContentLanguageSettings><ContentLanguageSetting><IsActive>true</IsActive>
  <LanguageBranch>sv</LanguageBranch><LanguageBranchFallback><string>en</string></LanguageBranchFallback>
  </ContentLanguageSetting></ContentLanguageSettings>`;
const GROUPS = `<objects><object id="${GROUP}" storename="VisitorGroup"><property name="Name">Members</property>
  <property name="Criteria"><collection><value refId="c1" /></collection></property></object>
  <object id="c1" storename="VisitorGroupCriterion"><property name="TypeName">A.Role, A</property></object></objects>`;

function seedPackage() {
  const [items, { editXml, ...catalogues }] = everyKind();
  const shortcut = { kind: 'Shortcut', target: guidOf('Form') };
  items.push(page('Short', 'Start', { languages: { en: { shortcut, simpleAddress: '~/short' } } }));
  const entries = packageEntries({ items, ...catalogues });
  const content = editXml(entries.get('epix.xml'))
    .replace('<RawContentData>', (start) => start + ACCESS)
    .replace('</TransferContentData>', (end) => LANGUAGES + end);
  return entries.set('epix.xml', content).set('handleddata/1.xml', GROUPS);
}

async function openSite() {
  const here = await openHere();
  await here.call('content.import', { file: here.file('site.episerverdata', bytesOf(seedPackage())) });
  return here;
}

/** Values are parsed when they are used, so whatever got in is shown, delivered and exported. */
async function readEverything({ call, file }, wanted = () => true) {
  const ask = (channel, input) => orRefusal(call(`content.${channel}`, input));
  for (const { id, language, url } of (await call('content.list')).filter(wanted)) {
    const [{ key } = {}] =
      (await ask('find', { ref: String(id), language: language || undefined }))?.items ?? [];
    await ask('preview', { key });
    await ask('compare', { to: key });
    await ask('links', { id });
    await ask('deliver', { target: { ref: String(id) }, expand: ['*'] });
    if (url) await ask('inspect', { url });
  }
  for (const report of ['brokenLinks', 'translations', 'types', 'visitorGroups']) await ask(report, {});
  await ask('export', { target: file('out.episerverdata') });
}

survives('.episerverdata', AS_FILE, 80, async () => {
  const { call, file, ...here } = await openHere();
  return {
    seeds: [seedPackage()],
    async read(bytes) {
      const { undoId } = await call('content.import', { file: file('site.episerverdata', bytes) });
      try {
        await readEverything({ call, file, ...here }, ({ kind }) => kind !== 'system');
      } finally {
        if (undoId) await call('content.undo', { id: undoId });
      }
    },
  };
});

survives('.episerverdata over its earlier import', AS_FILE, 80, async () => {
  const { call, file } = await openSite();
  return {
    seeds: [seedPackage()],
    read: (bytes) => call('content.import', { file: file('site.episerverdata', bytes) }, { dryRun: true }),
  };
});

survives('property values', AS_VALUE, 100, async () => {
  const site = await openSite();
  const form = async () => (await site.call('content.find', { ref: guidOf('Form') })).items[0];
  const { properties } = await form();
  const held = properties
    .filter(({ kind, value }) => value && kind !== 'unknown')
    .map(({ name, value, items }) => ({ [name]: items ? { value, items } : value }));
  const link = `~/link/${guidOf('Child').replaceAll('-', '')}.aspx?epslanguage=sv#top`;
  const Body = `<div class="epi_pc" data-groups="${GROUP}"><p><a href="${link}">a</a></p></div>`;
  return {
    seeds: [
      ...held.filter(({ Picture }) => !Picture),
      { Body, Website: link, Picture: referenceTo(guidOf('Logo.png')) },
    ],
    async read(values) {
      const { key, etag } = await form();
      const draft = await site.call('content.save', { key, etag, values });
      await orRefusal(site.call('content.publish', { key: draft.key, etag: draft.etag }));
      await readEverything(site, ({ guid, language }) => guid === guidOf('Form') && language === 'en');
    },
  };
});

survives('addresses and redirects', AS_TEXT, 300, async () => {
  const { call, file } = await openSite();
  const [{ id, typeId }] = (await call('content.find', { ref: guidOf('Form') })).items;
  await call('content.addRoute', { typeId, kind: 'partial', template: '{year:int}/{*rest}' });
  return {
    seeds: [
      '/en/form/2025/a%20b?x=1#y',
      'https://www.example.com:8080/sv/form/',
      '/globalassets/logo.png',
      '/old',
    ],
    async read(url) {
      const redirect = await orRefusal(call('content.saveRedirect', { from: url, targetId: id }));
      await orRefusal(call('content.setAddress', { id, simpleAddress: url }, { dryRun: true }));
      await orRefusal(call('content.deliver', { target: { url, matchExact: false } }));
      await orRefusal(call('context.find', { url }));
      if (redirect) {
        for (const format of ['csv', 'iis'])
          await orRefusal(call('content.exportRedirects', { format, target: file(`redirects.${format}`) }));
        await call('content.removeRedirect', { id: redirect.id });
      }
      return call('content.inspect', { url });
    },
  };
});
