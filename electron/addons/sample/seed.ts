import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Seeder } from '#core/sample/seeder.ts';
import { PACKAGE_LIST, XmlList } from '../site/xml-list.ts';
import { assemblyStub } from './assembly-stub.ts';
import { samplePackages } from './packages.ts';
import { writePackage } from './write-package.ts';

const FEED = 'feed';

const WEB_CONFIG = `<?xml version="1.0" encoding="utf-8"?>
<!-- The fictional site of Fjällvind Outdoor. Its assemblies hold a name and a version, and no code. -->
<configuration>
  <system.web>
    <httpRuntime targetFramework="4.7.2" />
  </system.web>
</configuration>
`;

const PLATFORM = [
  { id: 'EPiServer.CMS.Core', version: '11.20.0', assembly: 'EPiServer' },
  { id: 'EPiServer.CMS.UI.Core', version: '11.30.0', assembly: 'EPiServer.Shell' },
  { id: 'EPiServer.Framework', version: '11.20.0', assembly: 'EPiServer.Framework' },
  { id: 'Newtonsoft.Json', version: '12.0.3', assembly: 'Newtonsoft.Json' },
];

export const seedAddons: Seeder = async ({ workspace: { paths }, call }) => {
  writeSite(paths.ownSite);
  for (const source of samplePackages()) {
    await writePackage(join(paths.root, FEED, `${source.id}.${source.version}.nupkg`), source);
  }
  // A stray copy for the feed's health report.
  cpSync(join(paths.root, FEED, 'Fjallvind.Maps.2.1.0.nupkg'), join(paths.root, FEED, 'old', 'maps.nupkg'));
  await call('addons.addFeed', { folder: FEED });
  await call('addons.install', { packages: ['Fjallvind.SizeGuide@1.2.0', 'Fjallvind.Redirects'] });
  await call('addons.install', {
    packages: ['Sitedeck.PageChecks', 'Sitedeck.EditorialNotes', 'Sitedeck.CustomerValue'],
  });
};

function writeSite(folder: string): void {
  mkdirSync(join(folder, 'bin'), { recursive: true });
  writeFileSync(join(folder, 'web.config'), WEB_CONFIG);
  const packages = new XmlList(PACKAGE_LIST, 'packages.config', undefined);
  for (const { id, version, assembly } of PLATFORM) {
    packages.add({ id, version });
    writeFileSync(join(folder, 'bin', `${assembly}.dll`), assemblyStub(assembly, version));
  }
  writeFileSync(join(folder, 'packages.config'), packages.bytes);
}
