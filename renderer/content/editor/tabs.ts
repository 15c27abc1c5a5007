import { t } from 'i18next';
import type { Field } from '#shared/content/form.ts';
import { humanize } from '../labels.tsx';

/** EPiServer's own names for the tabs that editors know as Content and Settings. */
const CONTENT_TAB = 'Information';
export const SETTINGS_TAB = 'Advanced';
const HIDDEN_TAB = 'Hidden';
const ALIASES = new Map([
  ['Content', CONTENT_TAB],
  ['Settings', SETTINGS_TAB],
]);

export interface Tab {
  id: string;
  title: string;
  fields: Field[];
}

/** Content first, then the type's own in their order, then the settings. */
export function tabsOf(fields: Field[], hasSettings: boolean): Tab[] {
  const groups = Map.groupBy(fields, ({ definition }) =>
    definition?.hidden ? HIDDEN_TAB : idOf(definition?.tab),
  );
  if (hasSettings && !groups.has(SETTINGS_TAB)) groups.set(SETTINGS_TAB, []);
  const rankOf = (id: string): number => (id === CONTENT_TAB ? -2 : [SETTINGS_TAB, HIDDEN_TAB].indexOf(id));
  return [...groups]
    .map(([id, inTab]) => ({ id, title: titleOfTab(id), fields: inTab }))
    .sort((a, b) => rankOf(a.id) - rankOf(b.id));
}

function idOf(tab: string | null | undefined): string {
  return ALIASES.get(tab ?? '') ?? tab ?? CONTENT_TAB;
}

export function titleOfTab(tab: string | null): string {
  const id = idOf(tab);
  if (id === CONTENT_TAB) return t('content:editor.defaultTab');
  if (id === SETTINGS_TAB) return t('form:tabs.settings');
  return id === HIDDEN_TAB ? t('form:tabs.hidden') : humanize(id);
}
