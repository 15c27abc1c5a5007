import { invalidFile } from '#core/files/input-file.ts';
import { childElement, childElements, localName, parseXml, type XmlElement } from '#core/files/xml.ts';
import { entryPathOf } from '../packages/entry-path.ts';
import { parseFramework } from '../packages/framework.ts';
import type { SiteFolder } from './site-folder.ts';

/** What Sitedeck needs from a site's web.config. Null is where the file does not say. */
export interface WebConfig {
  name: string;
  framework: string | null;
  allowPrerelease: boolean | null;
  installationMode: 'ui' | 'code' | null;
  /** As written; it may point outside the site. */
  appData: string | null;
  probesModulesBin: boolean;
  navigation: XmlElement[];
}

export function readWebConfig(folder: SiteFolder): WebConfig | null {
  const file = folder.readConfig('web.config');
  if (!file) return null;
  const { name } = file;
  const root = parseXml(file.bytes, name);
  if (localName(root) !== 'configuration') throw invalidFile(name, 'its top element is not <configuration>.');

  const wholeSite = childElements(root, 'location').filter(({ attributes }) =>
    /^\.?$/.test(attributes.path ?? ''),
  );
  function section(...path: string[]): XmlElement | undefined {
    const element = [root, ...wholeSite].map((scope) => childElement(scope, ...path)).find(Boolean);
    const source = element?.attributes.configSource;
    if (!source) return element;
    const location = entryPathOf(source);
    const other = 'path' in location ? folder.readConfig(location.path) : null;
    if (!other) throw invalidFile(name, `<${path.at(-1)}> is kept in "${source}", which is not in the site.`);
    return parseXml(other.bytes, other.name);
  }

  const packaging = section('episerver.packaging')?.attributes;
  const prerelease = packaging?.allowPrereleaseVersions?.trim().toLowerCase();
  const mode = packaging?.installationMode?.trim().toLowerCase();
  const probing = childElements(section('runtime'), 'assemblyBinding').flatMap((each) =>
    childElements(each, 'probing'),
  );
  return {
    name,
    framework: frameworkOf(
      [section('system.web', 'compilation'), section('system.web', 'httpRuntime')],
      name,
    ),
    allowPrerelease: prerelease === undefined ? null : prerelease === 'true',
    installationMode: mode === 'ui' || mode === 'code' ? mode : null,
    appData: childElement(section('episerver.framework'), 'appData')?.attributes.basePath?.trim() || null,
    probesModulesBin: probing.some(({ attributes }) => /modulesbin/i.test(attributes.privatePath ?? '')),
    navigation: childElements(childElement(section('episerver.shell'), 'navigation')),
  };
}

/** The two places often disagree after an upgrade. The site runs on at least the higher one. */
function frameworkOf(elements: (XmlElement | undefined)[], source: string): string | null {
  const named = elements.flatMap((element) => {
    const text = element?.attributes.targetFramework?.trim();
    if (!text) return [];
    const framework = parseFramework(text);
    if (framework?.family !== 'framework') {
      throw invalidFile(source, `targetFramework="${text}" is not a version of .NET Framework.`);
    }
    return [{ name: `net${text.replace(/\D/g, '')}`, version: framework.version }];
  });
  return named.sort((a, b) => b.version - a.version)[0]?.name ?? null;
}
