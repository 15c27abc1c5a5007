import { app } from 'electron';
import type { Core } from '#core/root/open-core.ts';
import { DEFAULT_PREFERENCES, type Preferences } from '#shared/profile.ts';
import en from '../../../resources/locales/en/desktop.json' with { type: 'json' };
import sv from '../../../resources/locales/sv/desktop.json' with { type: 'json' };
import { readPreferences } from '../../admin/users.ts';

export type Texts = typeof en;

/** A menu or a question may be asked for while the workspace is closed, as during a restore. */
export function ownersPreferences({ workspace: { site }, owner }: Core): Preferences {
  return site.open ? readPreferences(site, owner.name) : DEFAULT_PREFERENCES;
}

/** The words of native menus and dialogs, in the interface language. Electron's own are English only. */
export function currentTexts(core: Core): Texts {
  const { language } = ownersPreferences(core);
  return /^sv\b/.test(language === 'system' ? app.getLocale() : language) ? sv : en;
}
