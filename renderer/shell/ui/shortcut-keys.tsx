import { Fragment, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { describeShortcut } from '../commands/shortcuts.ts';
import classes from './shortcut-keys.module.css';

export function ShortcutKeys({ shortcut }: { shortcut: string }): ReactNode {
  const { t } = useTranslation();
  return (
    <span className={classes.keys}>
      {describeShortcut(shortcut).map((step, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a step may repeat, as in "g g".
        <Fragment key={index}>
          {index > 0 && ` ${t('shortcuts.then')} `}
          <kbd>{step}</kbd>
        </Fragment>
      ))}
    </span>
  );
}
