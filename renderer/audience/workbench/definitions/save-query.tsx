import { List, Text } from '@mantine/core';
import { t } from 'i18next';
import type { FilterDefinition } from '#shared/audience/definition.ts';
import type { Shell } from '#shell/shell.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import type { OpenQuery } from '../query/open-query.ts';
import { DetailsDialog } from './details-dialog.tsx';

/** A new query is named first. A change that reaches segments is confirmed first, with what they would count. */
export async function saveQuery(
  { call, dialogs, stores }: Shell,
  { saved, template }: OpenQuery,
  lead?: string,
): Promise<FilterDefinition | undefined> {
  if (!saved)
    return dialogs.open((close) => (
      <DetailsDialog title={t('workbench:details.saveTitle')} lead={lead} start={template} onClose={close} />
    ));

  const changed = { ...saved, ...template };
  const put = (): Promise<FilterDefinition> => stores.get('sitedeck.definitions').put(changed);
  const { items: effects } = await call('definitions.rehearse', changed);
  if (effects.length === 0) return put();
  return dialogs.open((close) => (
    <Dialog
      title={t('workbench:save.effectsTitle', { name: saved.Name })}
      onClose={close}
      action={{ label: t('workbench:details.action'), run: () => put().then(close) }}
    >
      <Text>{t('workbench:save.effects', { count: effects.length })}</Text>
      <List fz="inherit">
        {effects.map(({ SegmentId, Name, count }) => (
          <List.Item key={SegmentId}>{t('workbench:save.effect', { name: Name, count })}</List.Item>
        ))}
      </List>
    </Dialog>
  ));
}
