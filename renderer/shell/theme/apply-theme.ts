import type { Dispose } from '#shared/emitter.ts';
import type { Preferences } from '#shared/profile.ts';
import type { CurrentUser } from '../current-user.ts';
import type { MessageBus } from '../topics/message-bus.ts';

/** `({scheme, textSize})`, where `scheme` is `light` or `dark`. */
export const THEME_CHANGED = '/sitedeck/theme/changed';

/** Read by public/early-theme.js, before the first paint. */
const STORAGE_KEY = 'sitedeck.theme';
const SYSTEM_IS_DARK = '(prefers-color-scheme: dark)';

const ROOT_FONT_SIZES: Record<Preferences['textSize'], string> = {
  small: '92%',
  medium: '100%',
  large: '113%',
  huge: '130%',
};

/** Sets the attribute and the font size that the tokens in tokens.css hang on. */
export function followThemePreferences(user: CurrentUser, topics: MessageBus): void {
  const systemIsDark = matchMedia(SYSTEM_IS_DARK);
  const root = document.documentElement;

  function apply(): void {
    const { theme, textSize } = user.current();
    const systemScheme = systemIsDark.matches ? 'dark' : 'light';
    const scheme = theme === 'system' ? systemScheme : theme;
    localStorage.setItem(STORAGE_KEY, theme);
    if (root.dataset.theme === scheme && root.style.fontSize === ROOT_FONT_SIZES[textSize]) return;

    root.dataset.theme = scheme;
    root.style.fontSize = ROOT_FONT_SIZES[textSize];
    topics.publish(THEME_CHANGED, { scheme, textSize });
  }

  user.subscribe(apply);
  systemIsDark.addEventListener('change', apply);
  apply();
}

/** For the sign-in screen, where no user is known: the theme that this browser last had. */
export function followStoredTheme(onChange: () => void): Dispose {
  const systemIsDark = matchMedia(SYSTEM_IS_DARK);
  function apply(): void {
    if ((localStorage.getItem(STORAGE_KEY) ?? 'system') !== 'system') return;
    document.documentElement.dataset.theme = systemIsDark.matches ? 'dark' : 'light';
    onChange();
  }
  systemIsDark.addEventListener('change', apply);
  return () => systemIsDark.removeEventListener('change', apply);
}
