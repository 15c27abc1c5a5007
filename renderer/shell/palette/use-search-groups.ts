import { useEffect, useState } from 'react';
import { messageOf } from '#shared/errors.ts';
import type { Shell } from '../shell.ts';
import { useRegistry, useShell } from '../shell-context.ts';
import { hitRow, type PaletteGroup } from './rows.ts';
import type { SearchProvider } from './search.ts';

const TYPING_PAUSE_MS = 100;
const HITS_PER_PROVIDER = 5;

/** What the modules' search providers find. Each shows when it answers, so a slow one delays no other. */
export function useSearchGroups(text: string): { groups: PaletteGroup[]; isSearching: boolean } {
  const shell = useShell();
  const providers = useRegistry(shell.search);
  const [answers, setAnswers] = useState(new Map<SearchProvider, { text: string; group: PaletteGroup }>());

  useEffect(() => {
    if (!text) return;
    let isCurrent = true;
    const timer = setTimeout(() => {
      for (const provider of providers) {
        void ask(shell, provider, text).then((group) => {
          if (isCurrent) setAnswers((before) => new Map(before).set(provider, { text, group }));
        });
      }
    }, TYPING_PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [shell, providers, text]);

  // Hits for earlier text are not shown: Enter must never open something that does not match.
  const groups = providers.flatMap((provider) => {
    const answer = answers.get(provider);
    return answer?.text === text ? [answer.group] : [];
  });
  return { groups, isSearching: text !== '' && groups.length < providers.length };
}

async function ask(shell: Shell, provider: SearchProvider, text: string): Promise<PaletteGroup> {
  const title = provider.title();
  try {
    const hits = shell.user.can(provider.permission) ? await provider.search(text) : [];
    return { title, rows: hits.slice(0, HITS_PER_PROVIDER).map((hit) => hitRow(shell, hit, provider.icon)) };
  } catch (error) {
    return { title, rows: [{ id: title, title: messageOf(error), isDisabled: true, choose: () => {} }] };
  }
}
