import type { AuditEntry } from '#shared/admin/audit.ts';
import { fold } from '#shared/audience/fold.ts';
import type { InterfaceLanguage } from '#shared/profile.ts';
import en from '../../../resources/locales/en/audit-entries.json' with { type: 'json' };
import sv from '../../../resources/locales/sv/audit-entries.json' with { type: 'json' };
import type { Details } from './record.ts';

/** Entries are worded here, so that the console, the command line and an export say the same. */
export const WORDS: Record<InterfaceLanguage, typeof en> = { en, sv };

const SUBJECT = '{{subject}}';

export function sentenceOf(
  { action, subject, count }: { action: string; subject: string | null; count: number | null },
  language: InterfaceLanguage,
): Pick<AuditEntry, 'text' | 'subjectAt'> {
  const actions: Record<string, string> = WORDS[language].actions;
  const template =
    actions[`${action}_${count === 1 ? 'one' : 'other'}`] ??
    actions[action] ??
    WORDS[language].undescribed.replace('{{action}}', action);
  const [before = '', after] = template
    .replace('{{count}}', (count ?? 0).toLocaleString(language))
    .split(SUBJECT);
  if (after === undefined) return { text: before, subjectAt: null };
  return { text: before + (subject ?? '…') + after, subjectAt: subject === null ? null : before.length };
}

export function detailsOf(details: Details, language: InterfaceLanguage): AuditEntry['details'] {
  const labels: Record<string, string> = WORDS[language].details;
  return Object.entries(details).map(([name, value]) => ({
    name,
    label: labels[name] ?? name,
    value: typeof value === 'number' ? value.toLocaleString(language) : [value].flat().join(', '),
  }));
}

/** The actions whose sentence has a folded word in it. */
export function actionsSaying(word: string, language: InterfaceLanguage): string[] {
  return Object.entries(WORDS[language].actions)
    .filter(([, template]) => fold(template.replace(/{{\w+}}/g, ' ')).includes(word))
    .map(([key]) => key.replace(/_(one|other)$/, ''));
}
