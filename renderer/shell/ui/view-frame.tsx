import { Box, Group, Text, Title } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import classes from './view-frame.module.css';

interface HeaderProps {
  title: string;
  /** For a title that is edited in place. `heading` makes the `h1` around its content. */
  renderTitle?(heading: (content: ReactNode) => ReactNode): ReactNode;
  /** Above the title, such as a breadcrumb. */
  above?: ReactNode;
  /** Right after the title, such as a status or a count. */
  beside?: ReactNode;
  description?: ReactNode;
  /** The view's buttons, the primary one last. */
  children?: ReactNode;
}

/** Holds the view's one `h1`. */
export function ViewHeader({
  title,
  renderTitle,
  above,
  beside,
  description,
  children,
}: HeaderProps): ReactNode {
  const heading = (content: ReactNode): ReactNode => (
    <Title order={1} className={classes.title} title={title}>
      {content}
    </Title>
  );
  return (
    <div className={classes.header}>
      <div className={classes.heading}>
        {above}
        <Group gap="xs" wrap="nowrap">
          {renderTitle ? renderTitle(heading) : heading(title)}
          {beside}
        </Group>
        {description && (
          <Text component="div" size="xs" c="dimmed">
            {description}
          </Text>
        )}
      </div>
      {children && <Group gap="xs">{children}</Group>}
    </div>
  );
}

/** The scrolling part below the header. Forms and prose keep a readable width unless `wide`. */
export function ViewBody({ wide, children }: { wide?: boolean; children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: without it, a body of plain text cannot be scrolled by keyboard.
    <div className={classes.body} tabIndex={0}>
      <div className={classes.column} data-wide={wide || undefined}>
        {children}
      </div>
    </div>
  );
}

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Section({ title, description, actions, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <section className={classes.section} aria-labelledby={id}>
      <Group justify="space-between" align="flex-end" wrap="nowrap">
        <div>
          <Title order={2} id={id}>
            {title}
          </Title>
          {description && (
            <Text size="xs" c="dimmed">
              {description}
            </Text>
          )}
        </div>
        {actions && <Box flex="none">{actions}</Box>}
      </Group>
      {children}
    </section>
  );
}

/** Names and values in two columns. A row without a value is left out. */
export function DescriptionList({ rows }: { rows: [name: string, value: ReactNode][] }): ReactNode {
  return (
    <dl className={classes.descriptions}>
      {rows.map(
        ([name, value]) =>
          (value || value === 0) && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
