import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Icon } from '../commands/command.ts';
import classes from './empty-state.module.css';

interface Props {
  icon: Icon;
  title: string;
  description?: ReactNode;
  /** 1 when it stands for a whole view. */
  headingLevel?: 1 | 2;
  /** The buttons that lead on from here. */
  children?: ReactNode;
}

/** Fills a view or a pane that has nothing to show: first use, no matches, failed or gone. */
export function EmptyState({ icon: Icon, title, description, headingLevel = 2, children }: Props): ReactNode {
  const Heading = `h${headingLevel}` as const;
  return (
    <div className={classes.root}>
      <span className={classes.icon}>
        <Icon size="1.375rem" aria-hidden />
      </span>
      <Heading className={classes.title}>{title}</Heading>
      {description && (
        <Text component="div" c="dimmed" className={classes.description}>
          {description}
        </Text>
      )}
      {children && (
        <Group gap="xs" mt="sm" justify="center">
          {children}
        </Group>
      )}
    </div>
  );
}
