import { basename } from 'node:path';
import { childElements, localName, parseXml, textOf } from '#core/files/xml.ts';
import type { SiteFolder } from '../site/site-folder.ts';
import { type Lack, lineAt, type Transform } from './run-transform.ts';

const TOKEN = /\$([\p{L}\p{N}_]*)\$/gu;

/** Replaces `$name$` with a property of the site's project, and `$$` with `$`, as NuGet does. */
export function replaceTokens(transform: Transform, folder: SiteFolder): Transform | Lack {
  const { entry, text } = transform;
  const tokens = [...text.matchAll(TOKEN)].filter(([, name]) => name);
  const properties = tokens.length > 0 ? projectProperties(folder) : new Map<string, string>();
  const unknown = tokens.find(([, name = '']) => !properties.has(name.toLowerCase()));
  if (unknown) return { entry, line: lineAt(text, unknown.index), missing: unknown[0] };
  const escaped = (name: string): string | undefined =>
    properties.get(name.toLowerCase())?.replace(/[&<>"']/g, (each) => `&#${each.charCodeAt(0)};`);
  return { ...transform, text: text.replace(TOKEN, (_, name: string) => escaped(name) ?? '$') };
}

/** A deployed site has no project file. Visual Studio names a new project after its folder. */
function projectProperties(folder: SiteFolder): Map<string, string> {
  const path = folder.list('').find((name) => /\.(cs|vb)proj$/i.test(name));
  const project = path ? folder.readConfig(path) : null;
  const name = project?.name.replace(/\.\w+$/, '') ?? basename(folder.root);
  const groups = project ? childElements(parseXml(project.bytes, project.name), 'PropertyGroup') : [];
  const declared = groups
    .filter(({ attributes }) => !attributes.Condition)
    .flatMap((each) => childElements(each));
  return new Map([
    ['rootnamespace', name.replace(/[^\p{L}\p{N}_.]/gu, '_')],
    ['assemblyname', name],
    ...declared.map((each): [string, string] => [localName(each).toLowerCase(), textOf(each)?.trim() ?? '']),
  ]);
}
