import { app } from 'electron';
import type { Core } from '#core/root/open-core.ts';
import en from '../../../resources/locales/en/desktop.json' with { type: 'json' };
import sv from '../../../resources/locales/sv/desktop.json' with { type: 'json' };
import { readPreferences } from '../../admin/users.ts';

export type Texts = typeof en;

/** The words of native menus and dialogs, in the interface language. Electron's own are English only. */
export function currentTexts({ workspace, owner }: Core): Texts {
  const { language } = readPreferences(workspace.site, owner.name);
  return /^sv\b/.test(language === 'system' ? app.getLocale() : language) ? sv : en;
}
