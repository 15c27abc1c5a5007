import { t } from 'i18next';
import { Monitor, Moon, Sun } from 'lucide-react';
import { preferencesSchema } from '#shared/profile.ts';
import { Command } from '../commands/command.ts';
import type { CurrentUser } from '../current-user.ts';

const ICONS = { system: Monitor, light: Sun, dark: Moon };

export function themeCommands(user: CurrentUser): Command[] {
  return preferencesSchema.shape.theme.options.map(
    (theme) =>
      new Command({
        id: `shell.theme.${theme}`,
        label: () => t('theme.use', { name: t(`theme.${theme}`) }),
        icon: ICONS[theme],
        dependsOn: [user],
        isActive: () => user.current().theme === theme,
        execute: () => user.setPreferences({ theme }),
      }),
  );
}
