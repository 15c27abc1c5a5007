import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Condition } from '#shared/audience/condition.ts';
import type { Profile } from '#shared/audience/profile.ts';
import { type Reason, reasonFor } from '#shared/audience/words/reasons.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Loaded } from '#shell/ui/loaded.tsx';
import { StatusBadge } from '#shell/ui/status.tsx';
import { useAsOf } from '../../as-of.ts';
import { consoleVoice } from '../sentence.ts';
import classes from './why.module.css';

/** Whether someone meets a condition, and each rule's part in that. */
export function Why({ profile, condition }: { profile: Profile; condition: Condition }): ReactNode {
  const { t } = useTranslation('rules');
  const query = { ProfileId: profile.ProfileId, condition, asOf: useAsOf() };
  const answer = useQuery('sitedeck.rules.explanations', query, { keepPrevious: true });
  return (
    <Loaded from={answer}>
      {({ items }) =>
        items.map(({ ProfileId, now, explanation }) => (
          <div key={ProfileId} className={classes.why} aria-busy={answer.isLoading}>
            <StatusBadge tone={explanation.holds ? 'success' : 'danger'}>
              {t(explanation.holds ? 'why.isIn' : 'why.isOut')}
            </StatusBadge>
            <Reasons reasons={[reasonFor(consoleVoice(), explanation, new Date(now))]} />
          </div>
        ))
      }
    </Loaded>
  );
}

function Reasons({ reasons }: { reasons: Reason[] }): ReactNode {
  const { t } = useTranslation('rules');
  return (
    <ul className={classes.reasons}>
      {reasons.map(({ statement, holds, facts, events, parts }, index) => {
        const Mark = holds ? CircleCheck : CircleX;
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: a reason has no identity but its place.
          <li key={index} data-holds={holds}>
            <Mark size="1.15em" role="img" aria-label={t(holds ? 'why.holds' : 'why.fails')} />
            <div>
              {statement}
              {facts.map((fact) => (
                <small key={fact}>{fact}</small>
              ))}
              {events.length > 0 && (
                <ul className={classes.events}>
                  {events.map(({ time, what }, order) => (
                    // biome-ignore lint/suspicious/noArrayIndexKey: two events can be alike in everything.
                    <li key={order}>
                      <span>{time}</span> {what}
                    </li>
                  ))}
                </ul>
              )}
              {parts.length > 0 && <Reasons reasons={parts} />}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
