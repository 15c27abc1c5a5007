import { Title } from '@mantine/core';
import { type ReactNode, Suspense, useId } from 'react';
import { useTranslation } from 'react-i18next';
import { CommandKeys } from '../commands/command-registry.ts';
import { useCommands } from '../commands/hooks.ts';
import { useShell } from '../shell-context.ts';
import { useItem } from '../stores/hooks.ts';
import { CommandButton } from '../ui/command-button.tsx';
import { FaultBoundary, Loading } from '../ui/loaded.tsx';
import classes from './home.module.css';
import type { HomePart, WayIn } from './home.ts';
import { useHome } from './use-home.ts';

export function HomeView(): ReactNode {
  const { parts, waysIn, isEmpty } = useHome();
  if (isEmpty === undefined) return <Loading />;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: without it, calm cards cannot be scrolled by keyboard.
    <div className={classes.page} tabIndex={0}>
      {isEmpty ? <Welcome waysIn={waysIn} /> : <Overview parts={parts} waysIn={waysIn} />}
    </div>
  );
}

function Overview({ parts, waysIn }: { parts: HomePart[]; waysIn: WayIn[] }): ReactNode {
  const { t } = useTranslation();
  const workspace = useItem('sitedeck.workspace', 'current').value;
  return (
    <div className={classes.overview}>
      <div className={classes.heading}>
        <Title order={1}>{t('home.attention')}</Title>
        {workspace && <p>{t('home.inWorkspace', { name: workspace.name })}</p>}
      </div>
      <div className={classes.cards}>
        {parts.map((part) => (
          <FaultBoundary key={part.id}>
            <Suspense>
              <part.component />
            </Suspense>
          </FaultBoundary>
        ))}
        {waysIn.map((way) => (
          <WayInCard key={way.id} way={way} />
        ))}
      </div>
    </div>
  );
}

function Welcome({ waysIn }: { waysIn: WayIn[] }): ReactNode {
  const { t } = useTranslation();
  const others = useCommands(CommandKeys.welcome).filter((command) => command.state().isAvailable);
  return (
    <div className={classes.welcome}>
      <div className={classes.heading}>
        <img src="/icon.svg" alt="" />
        <Title order={1}>{t('home.welcome')}</Title>
        <p>{t('home.empty')}</p>
      </div>
      <div className={classes.ways}>
        {waysIn.map((way) => (
          <WayInCard key={way.id} way={way} isPrimary />
        ))}
      </div>
      {others.length > 0 && (
        <div className={classes.others}>
          <span>{t('home.others')}</span>
          {others.map((command) => (
            <CommandButton key={command.id} command={command} />
          ))}
        </div>
      )}
    </div>
  );
}

function WayInCard({ way, isPrimary }: { way: WayIn; isPrimary?: boolean }): ReactNode {
  const { commands } = useShell();
  const id = useId();
  return (
    <section className={classes.way} aria-labelledby={id}>
      <span className={classes.wayIcon}>
        <way.icon size="1.25rem" aria-hidden />
      </span>
      <h2 id={id}>{way.title()}</h2>
      <p>{way.description()}</p>
      <div className={classes.wayButtons}>
        {way.commands
          .flatMap((commandId) => commands.find(commandId) ?? [])
          .map((command, index) => (
            <CommandButton
              key={command.id}
              command={command}
              look={isPrimary && index === 0 ? 'primary' : 'default'}
            />
          ))}
      </div>
    </section>
  );
}
