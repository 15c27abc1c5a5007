import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { MenuNode } from '#shared/menu.ts';
import { HOME_PATH } from '../home/home.ts';
import { useLocation } from '../navigation/hooks.ts';
import { PALETTE_COMMAND } from '../palette/palette-command.tsx';
import { useShell } from '../shell-context.ts';
import { ConsoleLink } from '../ui/console-link.tsx';
import { ShortcutKeys } from '../ui/shortcut-keys.tsx';
import classes from './global-bar.module.css';
import { JobsIndicator } from './jobs-indicator.tsx';
import { MenuEntry } from './menu-entry.tsx';
import { MenuRow } from './menu-row.tsx';

export function GlobalBar({ menu }: { menu: MenuNode[] }): ReactNode {
  const { t } = useTranslation();
  const shell = useShell();
  const isHome = useLocation().path === HOME_PATH;
  const palette = shell.commands.find(PALETTE_COMMAND);
  const on = (side: MenuNode['alignment']): MenuNode[] => menu.filter(({ alignment }) => alignment === side);

  return (
    <div className={classes.bar}>
      <ConsoleLink
        to={HOME_PATH}
        className={classes.brand}
        aria-label={t('home.link')}
        aria-current={isHome ? 'page' : undefined}
      >
        <img src="/icon.svg" alt="" />
        <span className={classes.brandText}>Sitedeck</span>
      </ConsoleLink>
      <nav className={classes.menu} aria-label={t('layout.globalMenu')}>
        <MenuRow nodes={on('left')} entryClass={classes.entry} hasRowBelow />
        <JobsIndicator />
        {palette?.shortcut && (
          <button type="button" className={classes.palette} onClick={() => shell.run(palette)}>
            <Search size="1.1em" aria-hidden />
            <span className={classes.paletteText}>{t('palette.open')}</span>
            <ShortcutKeys shortcut={palette.shortcut} />
          </button>
        )}
        {on('right').map((node) => (
          <MenuEntry key={node.path} node={node} className={classes.entry} hasRowBelow />
        ))}
      </nav>
    </div>
  );
}
