import type { ReactNode } from 'react';
import { Callout, type Tone } from '#shell/ui/status.tsx';
import classes from './addons.module.css';

/** Several messages in one callout, or nothing if there are none. */
export function Sentences({ tone, sentences }: { tone: Tone; sentences: string[] }): ReactNode {
  if (sentences.length === 0) return null;
  return (
    <Callout tone={tone}>
      <ul className={classes.sentences}>
        {[...new Set(sentences)].map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </Callout>
  );
}
