import type { Command } from 'commander';
import type { ContentData } from '#shared/content/model.ts';
import type { Session } from '../../cli.ts';

export const REF_HELP = 'an id (5), a version (5_135), a GUID or an address (/en/news/)';

export interface LanguageOption {
  language?: string;
}

export async function find(
  { call }: Session,
  ref: string,
  { language }: LanguageOption = {},
): Promise<ContentData> {
  const [content] = (await call('content.find', { ref, language })).items;
  if (!content) throw new Error('content.find answers with one item or fails.');
  return content;
}

export function describeState({ name, id, versionId, language, status }: ContentData): string {
  const details = [`version ${id}_${versionId}`, language, status].filter(Boolean);
  return `"${name}": ${details.join(', ')}`;
}

/** A subcommand that takes an item and one of its languages. */
export function withRef(
  parent: Command,
  name: string,
  languageHelp = "default: the address's, else the master language",
): Command {
  return parent.command(name).argument('<ref>', REF_HELP).option('-l, --language <code>', languageHelp);
}
