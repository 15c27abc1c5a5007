import { Text } from '@mantine/core';
import { t } from 'i18next';
import { type ReactNode, useMemo, useState } from 'react';
import { MAX_PAGE_SIZE, type ProfileEvent } from '#shared/audience/profile.ts';
import { Command } from '#shell/commands/command.ts';
import { formatDate, formatTime } from '#shell/i18n/format.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded } from '#shell/ui/loaded.tsx';
import { IN_UTC } from '../wording.ts';
import { payloadRows } from './detail-rows.tsx';
import classes from './profile-panel.module.css';

const FIRST_EVENTS = 20;
const NAMED_TYPES = ['epiPageView', 'epiSearch', 'basket', 'order'] as const;

/** One profile's events by day, newest first. */
export function Timeline({ profileId }: { profileId: string }): ReactNode {
  const [top, setTop] = useState(FIRST_EVENTS);
  const events = useQuery('sitedeck.events', { ProfileId: profileId, top }, { keepPrevious: true });
  const showMore = useMemo(
    () =>
      new Command<number>({
        id: 'audience.showEarlierEvents',
        label: (count = 0) => t('audience:timeline.more', { count }),
        execute: () => setTop((shown) => Math.min(shown * 4, MAX_PAGE_SIZE)),
      }),
    [],
  );

  return (
    <Loaded from={events}>
      {({ items, total }) => (
        <>
          {total === 0 && (
            <Text inherit c="dimmed">
              {t('audience:timeline.none')}
            </Text>
          )}
          {[...Map.groupBy(items, ({ EventTime }) => formatDate(EventTime, IN_UTC))].map(([day, ofDay]) => (
            <div key={day} className={classes.day}>
              <h3>{day}</h3>
              <ol>
                {ofDay.map((event) => (
                  <EventItem key={event.EventId} event={event} />
                ))}
              </ol>
            </div>
          ))}
          {items.length < Math.min(total, MAX_PAGE_SIZE) && (
            <CommandButton command={showMore} model={total - items.length} />
          )}
        </>
      )}
    </Loaded>
  );
}

function EventItem({ event }: { event: ProfileEvent }): ReactNode {
  const { EventTime, EventType, PageTitle, PageUri, Value, Payload } = event;
  const namedType = NAMED_TYPES.find((type) => type === EventType);
  // What lies under `epi` is the tracker's own bookkeeping.
  const details = payloadRows(Payload).filter(([path]) => !path.startsWith('epi.'));
  return (
    <li>
      <time dateTime={EventTime}>{formatTime(EventTime, IN_UTC)}</time>
      <div>
        <b>{namedType ? t(`audience:timeline.types.${namedType}`) : EventType}</b>{' '}
        {Value ?? PageTitle ?? PageUri}
        {details.length > 0 && (
          <Text inherit c="dimmed">
            {details.map((row) => row.join(': ')).join(', ')}
          </Text>
        )}
      </div>
    </li>
  );
}
