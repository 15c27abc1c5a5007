import { Code } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Command } from '#shell/commands/command.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import classes from './api.module.css';

interface Props {
  label: string;
  text: string;
  copy: Command<string>;
}

export function Copyable({ label, text, copy }: Props): ReactNode {
  return (
    <figure aria-label={label} className={classes.copyable}>
      <Code className={classes.text}>{text}</Code>
      <CommandButton command={copy} model={text} />
    </figure>
  );
}
