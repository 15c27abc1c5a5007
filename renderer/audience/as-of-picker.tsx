import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { startOfDay } from '#shared/audience/time.ts';
import { formatDate } from '#shell/i18n/format.ts';
import { useShell } from '#shell/shell-context.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { useAsOf } from './as-of.ts';
import { asOfCommands } from './as-of-commands.tsx';
import classes from './as-of-picker.module.css';
import { useOverview } from './explorer/use-overview.ts';
import { IN_UTC } from './wording.ts';

/** From then on, "within 30 days" finds nobody. */
const LONG_AGO_DAYS = 30;

/** Shows the day that rules count from, and offers the data's last day if that was long ago. */
export function AsOfPicker(): ReactNode {
  const { t } = useTranslation('audience');
  const shell = useShell();
  const { choose, goTo, reset } = useMemo(() => asOfCommands(shell), [shell]);
  const asOf = useAsOf();
  const lastDay = useOverview()?.lastDay;
  const isOld = lastDay && Date.parse(lastDay) < startOfDay(new Date(), LONG_AGO_DAYS);

  return (
    <>
      {isOld && !asOf && (
        <span className={classes.offer}>
          {t('asOf.dataEnds', { day: formatDate(lastDay, IN_UTC) })}
          <CommandButton command={goTo} model={lastDay} look="quiet">
            {t('asOf.useLastDay')}
          </CommandButton>
        </span>
      )}
      <span className={asOf && classes.chosen}>
        <CommandButton command={choose} look="quiet">
          {asOf ? goTo.state(asOf).label : t('asOf.today')}
        </CommandButton>
        <CommandButton command={reset} look="icon" />
      </span>
    </>
  );
}
