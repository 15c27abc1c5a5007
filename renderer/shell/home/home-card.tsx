import { Button, Skeleton, VisuallyHidden } from '@mantine/core';
import { ArrowRight, CircleCheck } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import { messageOf } from '#shared/errors.ts';
import type { Icon } from '../commands/command.ts';
import { formatNumber } from '../i18n/format.ts';
import type { Loadable } from '../stores/hooks.ts';
import { ConsoleLink } from '../ui/console-link.tsx';
import type { Tone } from '../ui/status.tsx';
import classes from './home-card.module.css';

/** How many rows a card has room for. */
export const HOME_ROWS = 3;

/** What a card says once it has loaded. */
interface Finding {
  count?: number;
  /** In the count's place: what the rows' figures are parts of. */
  note?: string;
  /** Colours the icon. Default: `accent`. */
  tone?: Tone;
  /** Rows of `HomeRow`. */
  rows?: ReactNode[];
  /** Shown when there are no rows. */
  otherwise: string;
  /** A button that mends what `otherwise` tells of. Without one, all is well. */
  remedy?: ReactNode;
}

interface Props<Value> {
  title: string;
  icon: Icon;
  from: Loadable<Value>;
  /** The screen where one acts on it. */
  link: { to: string; text: string };
  isWide?: boolean;
  children(value: Value): Finding;
}

export function HomeCard<Value>({
  title,
  icon: Icon,
  from,
  link,
  isWide,
  children,
}: Props<Value>): ReactNode {
  const id = useId();
  const finding = from.value === undefined ? null : children(from.value);
  const isCalm = !finding || (!finding.rows?.length && !finding.remedy);
  return (
    <section
      className={classes.card}
      aria-labelledby={id}
      data-tone={isCalm ? 'neutral' : (finding.tone ?? 'accent')}
      data-wide={isWide || undefined}
    >
      <div className={classes.head}>
        <span className={classes.icon}>
          <Icon size="1rem" aria-hidden />
        </span>
        <h2 id={id}>{title}</h2>
        {finding?.note && <small>{finding.note}</small>}
        {!!finding?.count && <strong>{formatNumber(finding.count)}</strong>}
      </div>
      {finding ? <Found {...finding} /> : <NotYet from={from} />}
      <ConsoleLink to={link.to} className={classes.more}>
        {link.text}
        <ArrowRight size="1em" aria-hidden />
      </ConsoleLink>
    </section>
  );
}

function Found({ rows, otherwise, remedy }: Finding): ReactNode {
  if (rows?.length) return <ul className={classes.rows}>{rows}</ul>;
  return (
    <div className={classes.message}>
      {!remedy && <CircleCheck size="1.5rem" color="var(--sd-success)" aria-hidden />}
      {otherwise}
      {remedy}
    </div>
  );
}

function NotYet({ from }: { from: Loadable<unknown> }): ReactNode {
  const { t } = useTranslation();
  if (from.error) {
    return (
      <div className={classes.message}>
        <span role="alert">{messageOf(from.error)}</span>
        <Button onClick={() => from.retry()}>{t('common.retry')}</Button>
      </div>
    );
  }
  return (
    <div className={`${classes.waiting} sd-after-a-moment`} aria-busy>
      <VisuallyHidden>{t('common.loading')}</VisuallyHidden>
      {['70%', '90%', '55%'].map((width) => (
        <Skeleton key={width} h="0.75rem" w={width} />
      ))}
    </div>
  );
}

interface RowProps {
  to: string;
  name: string;
  /** Below the name. */
  detail?: ReactNode;
  /** At the row's end: a figure or a badge. */
  children?: ReactNode;
}

export function HomeRow({ to, name, detail, children }: RowProps): ReactNode {
  return (
    <li>
      <ConsoleLink to={to} className={classes.row}>
        <span className={classes.words}>
          <span title={name}>{name}</span>
          {detail && <small>{detail}</small>}
        </span>
        {children}
      </ConsoleLink>
    </li>
  );
}
