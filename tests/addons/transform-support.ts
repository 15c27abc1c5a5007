import { ConfigFile } from '../../electron/addons/transforms/config-file.ts';

export const xdt = (rules, top = 'configuration') =>
  `<${top} xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform">${rules}</${top}>`;

export const installing = (rules) => ({ kind: 'install', entry: 'web.config.install.xdt', text: xdt(rules) });
export const uninstalling = (rules) => ({
  kind: 'uninstall',
  entry: 'web.config.uninstall.xdt',
  text: xdt(rules),
});
export const merging = (parts) => ({
  kind: 'merge',
  entry: 'web.config.transform',
  text: `<configuration>${parts}</configuration>`,
});

/** A web.config after the packages, given by id with their transforms, have been installed in turn. */
export function configAfter(text, packages) {
  const file = new ConfigFile('web.config', 'utf-8', text, []);
  for (const [id, transforms] of Object.entries(packages)) file.put(id, id, transforms);
  return file;
}

export const SITE = `<?xml version="1.0"?>
<configuration>
\t<!-- Ours -->
\t<appSettings>
\t\t<add key='A'  value='&#49;'/>
\t\t<add key="B" value="2" />
\t</appSettings>
\t<modules />
</configuration>
`;
