import { useSyncExternalStore } from 'react';
import { z } from 'zod';
import { COUNTRY_COLUMN } from '#shared/audience/column.ts';
import type { Field } from '#shared/audience/field.ts';
import { Emitter } from '#shared/emitter.ts';
import { useOverview, useProfileFields } from './use-overview.ts';

/** What is left out follows from the data. */
const layoutSchema = z.object({
  columns: z.array(z.string()).optional(),
  facets: z.array(z.string()).default([]),
  showsCharts: z.boolean().optional(),
});
type Layout = z.infer<typeof layoutSchema>;

const KEY = 'sitedeck.audience.layout';
const changed = new Emitter();
let current = readLayout();

function readLayout(): Layout {
  try {
    return layoutSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return layoutSchema.parse({});
  }
}

/** The columns, facets and charts that the user has chosen to see. It is remembered on this computer. */
export const layout = {
  subscribe: changed.subscribe,
  get: (): Layout => current,
  change(changes: Partial<Layout>): void {
    current = { ...current, ...changes };
    localStorage.setItem(KEY, JSON.stringify(current));
    changed.emit();
  },
};

export function useLayout(): Layout {
  return useSyncExternalStore(layout.subscribe, layout.get);
}

/** Every column that there could be, and those to show. A chosen one that this workspace lacks is left out. */
export function useColumns(): { available: Field[]; shown: Field[] } | undefined {
  const [fields, overview, { columns = [] }] = [useProfileFields(), useOverview(), useLayout()];
  if (!fields || !overview) return undefined;
  const available = fields.toSpliced(2, 0, { path: COUNTRY_COLUMN, kind: 'text' });
  const find = (paths: string[]): Field[] =>
    paths.flatMap((path) => available.find((each) => each.path === path) ?? []);
  const chosen = find(columns);
  return { available, shown: chosen.length > 0 ? chosen : find(overview.columns) };
}

export function useShowsCharts(): boolean {
  const hasEvents = useOverview()?.hasEvents;
  return useLayout().showsCharts ?? hasEvents ?? false;
}
