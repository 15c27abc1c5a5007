import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import classes from './status.module.css';

export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger';

const ICONS = {
  neutral: Info,
  accent: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

/** A message in the flow of a view or a dialog. */
export function Callout({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={`${classes.callout} ${classes[tone]}`} role={tone === 'danger' ? 'alert' : undefined}>
      <Icon size="1.15em" aria-hidden />
      <div>{children}</div>
    </div>
  );
}

/** A state in a word or two: "Published". */
export function StatusBadge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`${classes.badge} ${classes[tone]}`}>{children}</span>;
}
