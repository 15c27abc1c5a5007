import { useEffect, useState } from 'react';
import type { Page } from '#shared/channels/channel.ts';
import type { ContentNode } from '#shared/content/model.ts';
import { disposeAll } from '#shared/emitter.ts';
import type { StoreQuery } from '#shared/stores/index.ts';
import { useShell } from '#shell/shell-context.ts';
import { STRETCH_LENGTH, type StretchKey } from './rows.ts';

interface Stretches {
  pages: ReadonlyMap<StretchKey, Page<ContentNode>>;
  failure: { error: unknown; retry(): void } | null;
}

function stretchQuery(key: StretchKey, language: string): StoreQuery<'epi.cms.content.light'> {
  const [parentId, start] = key.split(':').map(Number);
  return { language, parentId, start, count: STRETCH_LENGTH };
}

/** Watches some stretches. Each keeps its rows until those of a new language arrive, so the tree stands still. */
export function useStretches(keys: readonly StretchKey[], language: string): Stretches {
  const store = useShell().stores.get('epi.cms.content.light');
  const [stretches, setStretches] = useState<Stretches>({ pages: new Map(), failure: null });

  useEffect(() => {
    const watched = keys.map((key) => ({ key, results: store.query(stretchQuery(key, language)) }));
    function read(): void {
      const failed = watched.map(({ results }) => results).filter((results) => results.snapshot().error);
      const retry = (): void => {
        for (const results of failed) results.reload();
      };
      setStretches((before) => {
        const pages = watched.flatMap(({ key, results }) => {
          const page = results.snapshot().value ?? before.pages.get(key);
          return page ? [[key, page] as const] : [];
        });
        return {
          pages: new Map(pages),
          failure: failed[0] ? { error: failed[0].snapshot().error, retry } : null,
        };
      });
    }
    const stop = disposeAll(watched.map(({ results }) => results.subscribe(read)));
    read();
    return stop;
  }, [store, keys, language]);

  return stretches;
}
