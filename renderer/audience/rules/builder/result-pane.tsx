import { Title } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { CONDITION_LIMITS } from '#shared/audience/condition-schema.ts';
import { type Profile, profileLabel } from '#shared/audience/profile.ts';
import { formatNumber } from '#shell/i18n/format.ts';
import { useParam } from '#shell/navigation/hooks.ts';
import { useShell } from '#shell/shell-context.ts';
import { useItem, useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Loaded, LoadFailure } from '#shell/ui/loaded.tsx';
import { SearchField } from '#shell/ui/search-field.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { useAsOf } from '../../as-of.ts';
import { useAudienceCommands } from '../../commands.tsx';
import { PERSON_PARAM } from '../../paths.ts';
import { countryOf } from '../../wording.ts';
import { Why } from '../why/why.tsx';
import { useBuilder, useOutcome } from './builder-context.ts';
import classes from './result-pane.module.css';

const PEOPLE_SHOWN = 10;

/** Whom the draft selects, and why any one person is among them or not. */
export function ResultPane(): ReactNode {
  const { t } = useTranslation(['rules', 'workbench']);
  const { editor } = useBuilder();
  const { reading, counts } = useOutcome();
  const { check } = useAudienceCommands().rules;
  const shell = useShell();
  const [search, setSearch] = useState('');
  const personId = useParam(PERSON_PARAM);
  const query = { condition: counts.condition, asOf: useAsOf(), top: PEOPLE_SHOWN };
  const members = useQuery('sitedeck.profiles', query, { keepPrevious: true });
  const isOutdated = counts.isWaiting || members.isLoading;
  const isTextFaulty = Boolean(editor.root().written?.fault);
  const leftOut = editor.isChanged && !isTextFaulty ? reading.problems.size : 0;

  return (
    <div className={classes.pane}>
      {members.error ? (
        <LoadFailure error={members.error} onRetry={members.retry} />
      ) : (
        <Total count={members.value?.total} everyone={counts.everyone} isOutdated={isOutdated} />
      )}
      {isTextFaulty && <Callout tone="warning">{t('workbench:text.countedBefore')}</Callout>}
      {leftOut > 0 && <Callout tone="warning">{t('result.leftOut', { count: leftOut })}</Callout>}
      <SearchField
        label={t('result.find')}
        value={search}
        onChange={(text) => {
          setSearch(text);
          if (personId) void shell.run(check, null);
        }}
      />
      {personId && <Person id={personId} />}
      {!personId && search.trim() && <Found text={search.trim()} />}
      {!personId && !search.trim() && members.value && (
        <People
          title={t('result.sample')}
          none={t('result.nobody')}
          people={members.value.items}
          isOutdated={isOutdated}
        />
      )}
    </div>
  );
}

function Total({
  count,
  everyone,
  isOutdated,
}: {
  count?: number;
  everyone?: number;
  isOutdated: boolean;
}): ReactNode {
  const { t } = useTranslation('rules');
  const isKnown = count !== undefined && everyone !== undefined;
  const share =
    isKnown &&
    formatNumber(count / Math.max(everyone, 1), {
      style: 'percent',
      maximumSignificantDigits: count / everyone > 0.99 ? 5 : 2,
    });
  return (
    <div className={classes.total} role="status" aria-busy={isOutdated}>
      <strong>{count === undefined ? t('count.pending') : t('result.people', { count })}</strong>{' '}
      <span>
        {isKnown && !isOutdated
          ? t('result.share', { share, count: everyone })
          : count !== undefined && t('count.pending')}
      </span>
    </div>
  );
}

/** Anyone at all, member or not. */
function Found({ text }: { text: string }): ReactNode {
  const { t } = useTranslation('rules');
  const found = useQuery(
    'sitedeck.profiles',
    {
      condition: {
        kind: 'any',
        of: [
          { kind: 'list', entries: [text] },
          { kind: 'search', text: text.slice(0, CONDITION_LIMITS.searchLength) },
        ],
      },
      top: PEOPLE_SHOWN,
    },
    { keepPrevious: true },
  );
  return (
    <Loaded from={found}>
      {({ items, total }) => (
        <People
          title={t('result.found', { count: total })}
          none={t('result.notFound')}
          people={items}
          isOutdated={found.isLoading}
        />
      )}
    </Loaded>
  );
}

interface PeopleProps {
  title: string;
  none: string;
  people: Profile[];
  isOutdated: boolean;
}

function People({ title, none, people, isOutdated }: PeopleProps): ReactNode {
  const { check } = useAudienceCommands().rules;
  const shell = useShell();
  if (people.length === 0) return <p className={classes.none}>{none}</p>;
  return (
    <section className={classes.people} aria-label={title} aria-busy={isOutdated}>
      <Title order={2}>{title}</Title>
      {people.map((person) => (
        <button key={person.ProfileId} type="button" onClick={() => shell.run(check, person)}>
          {profileLabel(person)}{' '}
          <small>{[person.Name && person.Info.Email, countryOf(person)].filter(Boolean).join(' · ')}</small>
        </button>
      ))}
    </section>
  );
}

function Person({ id }: { id: string }): ReactNode {
  const { t } = useTranslation('rules');
  const { counts } = useOutcome();
  const { rules, profile } = useAudienceCommands();
  const person = useItem('sitedeck.profiles', id);
  return (
    <section className={classes.person} aria-label={t('why.title')} tabIndex={-1} ref={focusOnce}>
      <header>
        <CommandButton command={rules.check} model={null} look="icon" />
        <Title order={2}>{person.value && profileLabel(person.value)}</Title>
        {person.value && <CommandButton command={profile.open} model={person.value} look="quiet" />}
      </header>
      <Loaded from={person}>{(value) => <Why profile={value} condition={counts.condition} />}</Loaded>
    </section>
  );
}

/** The button that led here is gone, and would take the focus with it. */
function focusOnce(element: HTMLElement | null): void {
  element?.focus();
}
