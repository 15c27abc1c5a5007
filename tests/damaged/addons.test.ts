import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LEDGER_FILE } from '../../electron/addons/ledger/ledger.ts';
import { assemblyStub } from '../../electron/addons/sample/assembly-stub.ts';
import { RECORD_FILE } from '../../electron/addons/transforms/record.ts';
import { webConfig, writeFiles } from '../addons/support.ts';
import { configAfter, xdt } from '../addons/transform-support.ts';
import { bytesOf } from './damage.ts';
import { openHere } from './here.ts';
import { AS_FILE, orRefusal, survives } from './survive.ts';

const NUSPEC = `<?xml version="1.0"?><package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd">
  <metadata><id>Tools</id><version>1.2.0-beta</version><title>Tools</title><description>Helps.</description>
  <tags>EPiServerModulePackage</tags><iconUrl>data:image/png;base64,AAAA</iconUrl><dependencies>
  <group targetFramework="net45"><dependency id="EPiServer" version="[7.5,12)" /></group></dependencies>
  </metadata></package>`;
const WEB_CONFIG = webConfig(`<configSections><section name="a" type="A, A" /></configSections>
  <appSettings><add key="A" value="1" /><!-- Ours --><add key="B" value="2" /></appSettings>
  <system.web><httpRuntime targetFramework="4.5" /></system.web>
  <episerver.framework><appData basePath="App_Data" /></episerver.framework>
  <episerver.packaging installationMode="UI" allowPrereleaseVersions="true" />
  <episerver.shell><navigation><add menuPath="/global/a" text="A" url="/a" sortIndex="5" /></navigation></episerver.shell>
  <runtime><assemblyBinding xmlns="urn:schemas-microsoft-com:asm.v1"><probing privatePath="modulesbin" />
  </assemblyBinding></runtime>`);
const XDT = xdt(`<appSettings>
  <add key="A" value="$rootnamespace$" xdt:Locator="Match(key)" xdt:Transform="SetAttributes(value)" />
  <add key="C" xdt:Transform="InsertAfter(/configuration/appSettings/add[@key='A'])" />
  <add xdt:Locator="Condition(@key='B' or contains(@value, '2'))" xdt:Transform="RemoveAttributes(value)" />
  </appSettings><a xdt:Transform="InsertIfMissing"><b xdt:Transform="Insert">text</b></a>
  <system.web xdt:Locator="XPath(//system.web[1])" xdt:Transform="Replace"><pages /></system.web>`);
const MERGE = `<configuration><configSections><section name="b" type="B, B" /></configSections>
  <appSettings><add key="D" value="4" /></appSettings><b on="true"><c>text</c></b></configuration>`;
const MODULE = '<module loadFromBin="false"><assemblies><add assembly="Tools" /></assemblies></module>';
const SITE = {
  'web.config': WEB_CONFIG,
  'packages.config':
    '<packages>\n  <package id="Other" version="1.0.0" targetFramework="net45" />\n</packages>',
  'bin/EPiServer.dll': assemblyStub('EPiServer', '7.5.100.2'),
};

const packageOf = (files, nuspec = NUSPEC) => new Map(Object.entries({ 'Tools.nuspec': nuspec, ...files }));
const MODULE_PACKAGE = packageOf({
  'content/module.config': MODULE,
  'lib/net45/Tools.dll': assemblyStub('Tools', '1.2.0.0'),
});
const PROJECT_PACKAGE = packageOf(
  {
    'content/modules/_protected/Tools/Tools.zip': new Map([['module.config', MODULE]]),
    'content/web.config.install.xdt': XDT,
    'content/web.config.transform': MERGE,
    'content/Views/Tools.cshtml.pp': '@using $rootnamespace$',
  },
  NUSPEC.replace('EPiServerModulePackage', 'EPiServer'),
);
const CONSOLE_PACKAGE = packageOf({
  'sitedeck.json': {
    api: '^1.0.0',
    permissions: ['content.read'],
    scripts: ['main.js'],
    translations: { en: 'en.json' },
    contributes: {
      menu: [{ path: '/global/cms/tools', text: 'title', view: 'main', sortIndex: 5 }],
      views: [{ id: 'main', text: 'title' }],
      stores: [{ name: 'notes' }],
      contexts: [{ type: 'tools.note', view: 'main' }],
    },
  },
  'en.json': { title: 'Tools' },
  'main.js': 'sitedeck;',
});

async function openWithSites() {
  const here = await openHere();
  const install = (site, bytes) =>
    here.call('addons.install', { site, files: [here.file('Tools.nupkg', bytes)], grant: true });
  async function inNewSite(files, use) {
    const site = writeFiles(here.newFolder(), { ...SITE, ...files });
    return use(site).finally(() => rmSync(site, { recursive: true }));
  }
  async function readAndRemove(site) {
    for (const channel of ['site', 'installed', 'verify', 'health', 'planRepair'])
      await orRefusal(here.call(`addons.${channel}`, { site }));
    return here.call('addons.remove', { site, id: 'Tools' });
  }
  return { ...here, install, inNewSite, readAndRemove };
}

for (const [name, seeds] of Object.entries({
  '.nupkg and .nuspec': [MODULE_PACKAGE, PROJECT_PACKAGE],
  'sitedeck.json and translations': [CONSOLE_PACKAGE],
})) {
  survives(name, AS_FILE, 60, async () => {
    const { call, file, install, inNewSite, readAndRemove } = await openWithSites();
    const read = (bytes) =>
      inNewSite({}, async (site) => {
        await orRefusal(call('addons.lint', { site, file: file('Tools.nupkg', bytes) }));
        await install(site, bytes);
        await orRefusal(readAndRemove(site));
      });
    return { seeds, read };
  });
}

for (const [path, seed] of Object.entries(SITE)) {
  survives(`a site's ${path}`, AS_FILE, 30, async () => {
    const { install, inNewSite, readAndRemove } = await openWithSites();
    const read = (bytes) =>
      inNewSite({ [path]: bytes }, async (site) => {
        await orRefusal(install(site, bytesOf(PROJECT_PACKAGE)));
        return readAndRemove(site);
      });
    return { seeds: [seed], read };
  });
}

for (const [kind, seed] of Object.entries({ install: XDT, merge: MERGE })) {
  survives(`${kind} transforms`, AS_FILE, 300, () => ({
    seeds: [seed],
    read: (bytes) => configAfter(WEB_CONFIG, { Tools: [{ kind, entry: 'web.config', text: String(bytes) }] }),
  }));
}

for (const path of [LEDGER_FILE, RECORD_FILE]) {
  survives(`a site's ${path}`, AS_FILE, 30, async () => {
    const { install, inNewSite, readAndRemove } = await openWithSites();
    const installed = (use) =>
      inNewSite({}, (site) => install(site, bytesOf(PROJECT_PACKAGE)).then(() => use(site)));
    return {
      seeds: [await installed((site) => JSON.parse(readFileSync(join(site, path), 'utf8')))],
      read: (bytes) =>
        installed((site) => {
          writeFileSync(join(site, path), bytes);
          return readAndRemove(site);
        }),
    };
  });
}

survives('lock files', AS_FILE, 100, async () => {
  const { call, file, newFolder, install } = await openWithSites();
  const [site, other] = [writeFiles(newFolder(), SITE), writeFiles(newFolder(), SITE)];
  const feed = writeFiles(newFolder(), { 'Tools.nupkg': bytesOf(MODULE_PACKAGE) });
  await install(site, bytesOf(MODULE_PACKAGE));
  await call('addons.lock', { site, target: file('lock.json') });
  return {
    seeds: [JSON.parse(readFileSync(file('lock.json').path, 'utf8'))],
    read: (bytes) => call('addons.plan', { site: other, feeds: [feed], lock: file('lock.json', bytes) }),
  };
});

survives("a feed's cached index", AS_FILE, 30, async () => {
  const { call, newFolder, workspace } = await openWithSites();
  const feeds = [writeFiles(newFolder(), { 'Tools.nupkg': bytesOf(MODULE_PACKAGE) })];
  const available = () => call('addons.available', { feeds, prerelease: true });
  const intact = await available();
  const cache = join(workspace.paths.cache, 'feeds');
  const indexes = readdirSync(cache).map((name) => join(cache, name));
  return {
    seeds: indexes.map((path) => readFileSync(path)),
    async read(bytes) {
      for (const path of indexes) writeFileSync(path, bytes);
      expect(await available()).toEqual(intact);
    },
  };
});

test.each([
  ['removalSteps', (entry) => entry.removalSteps.push({})],
  ['manifest', (entry) => Object.assign(entry.manifest, { description: {} })],
])('a ledger with a wrong type in its %s is refused with the place', async (field, damage) => {
  const { call, install, inNewSite } = await openWithSites();
  await inNewSite({}, async (site) => {
    await install(site, bytesOf(MODULE_PACKAGE));
    const ledger = JSON.parse(readFileSync(join(site, LEDGER_FILE), 'utf8'));
    damage(ledger.packages[0]);
    writeFileSync(join(site, LEDGER_FILE), JSON.stringify(ledger));
    await expect(call('addons.remove', { site, id: 'Tools' })).rejects.toThrow(
      `damaged at packages.0.${field}`,
    );
  });
});
