import { t } from 'i18next';
import { ChartColumn, Columns3, ListFilterPlus, X } from 'lucide-react';
import { Command } from '#shell/commands/command.ts';
import type { Shell } from '#shell/shell.ts';
import { ColumnChooser, FacetChooser, removeFacet } from './field-choosers.tsx';
import type { Selection } from './filter-commands.ts';
import { columnLabel } from './labels.ts';
import { layout } from './layout.ts';

/** Its model says whether the charts are shown. */
export const CHARTS_KEY = 'sitedeck.audience.charts';

export function layoutCommands({ dialogs, router }: Shell) {
  const isAvailable = (model: unknown): boolean => model !== undefined;
  return {
    chooseColumns: new Command<Selection>({
      id: 'audience.chooseColumns',
      label: () => t('audience:layout.chooseColumns'),
      icon: Columns3,
      isAvailable,
      execute: () => void dialogs.open((close) => <ColumnChooser onClose={close} />),
    }),
    chooseFacets: new Command<Selection>({
      id: 'audience.chooseFacets',
      label: () => t('audience:layout.chooseFacets'),
      icon: ListFilterPlus,
      isAvailable,
      execute: () => void dialogs.open((close) => <FacetChooser onClose={close} />),
    }),
    removeFacet: new Command<string>({
      id: 'audience.removeFacet',
      label: (field) => t('audience:layout.removeFacet', { name: field && columnLabel(field) }),
      icon: X,
      execute: (field) => removeFacet(router, field),
    }),
    toggleCharts: new Command<boolean>({
      id: 'audience.toggleCharts',
      label: (isShown) => t(isShown ? 'audience:layout.hideCharts' : 'audience:layout.showCharts'),
      icon: ChartColumn,
      isAvailable,
      execute: (isShown) => layout.change({ showsCharts: !isShown }),
    }),
  };
}
