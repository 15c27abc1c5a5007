import { Button, Checkbox, Stack, Text, TextInput } from '@mantine/core';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Field } from '#shared/audience/field.ts';
import { fold } from '#shared/audience/fold.ts';
import { useLocation } from '#shell/navigation/hooks.ts';
import type { Router } from '#shell/navigation/router.ts';
import { useShell } from '#shell/shell-context.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { filterIn } from './address.ts';
import { changeChoice } from './filter-commands.ts';
import { columnLabel } from './labels.ts';
import { layout, useColumns, useLayout } from './layout.ts';
import { useProfileFields } from './use-overview.ts';

/** The search finds the rest. */
const MAX_LISTED = 200;

export function ColumnChooser({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('audience');
  const { available = [], shown = [] } = useColumns() ?? {};
  const isOwnChoice = useLayout().columns !== undefined;
  const paths = shown.map(({ path }) => path);

  return (
    <Dialog
      title={t('layout.columnsTitle')}
      onClose={onClose}
      extraButtons={
        <Button disabled={!isOwnChoice} onClick={() => layout.change({ columns: undefined })}>
          {t('layout.resetColumns')}
        </Button>
      }
    >
      <FieldList
        fields={available}
        chosen={paths}
        locked={paths.length === 1 ? paths[0] : undefined}
        onToggle={(path, isOn) =>
          layout.change({ columns: isOn ? [...paths, path] : paths.filter((each) => each !== path) })
        }
      />
    </Dialog>
  );
}

export function FacetChooser({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('audience');
  const { router } = useShell();
  const { facets } = useLayout();
  const inUse = filterIn(useLocation().params).fields.map(({ field }) => field);

  return (
    <Dialog title={t('layout.facetsTitle')} onClose={onClose}>
      <FieldList
        fields={useProfileFields() ?? []}
        chosen={[...facets, ...inUse]}
        onToggle={(path, isOn) =>
          isOn ? layout.change({ facets: [path, ...facets] }) : removeFacet(router, path)
        }
      />
    </Dialog>
  );
}

export function removeFacet(router: Router, field: string): void {
  layout.change({ facets: layout.get().facets.filter((each) => each !== field) });
  changeChoice(router, { field });
}

interface ListProps {
  fields: Field[];
  chosen: string[];
  /** The last column cannot be taken away. */
  locked?: string;
  onToggle(path: string, isOn: boolean): void;
}

/** A tick takes effect at once. The data's own fields come first, since they are what the standard view lacks. */
function FieldList({ fields, chosen, locked, onToggle }: ListProps): ReactNode {
  const { t } = useTranslation('audience');
  const [search, setSearch] = useState('');
  const found = fields.filter(({ path }) => fold(columnLabel(path)).includes(fold(search.trim())));
  const { own = [], standard = [] } = Object.groupBy(found, ({ path }) =>
    path.startsWith('Payload.') ? 'own' : 'standard',
  );

  const group = (title: string, members: Field[]): ReactNode =>
    members.length > 0 && (
      <Stack gap="xs" role="group" aria-label={title}>
        <Text size="xs" fw={600}>
          {title}
        </Text>
        {members.slice(0, MAX_LISTED).map(({ path }) => (
          <Checkbox
            key={path}
            label={columnLabel(path)}
            checked={chosen.includes(path)}
            disabled={path === locked}
            onChange={({ currentTarget }) => onToggle(path, currentTarget.checked)}
          />
        ))}
        {members.length > MAX_LISTED && (
          <Text size="xs" c="dimmed">
            {t('layout.moreFields', { count: members.length - MAX_LISTED })}
          </Text>
        )}
      </Stack>
    );

  return (
    <>
      <TextInput
        aria-label={t('layout.findField')}
        placeholder={t('layout.findField')}
        leftSection={<Search size="1.1em" aria-hidden />}
        value={search}
        data-autofocus
        onChange={({ currentTarget }) => setSearch(currentTarget.value)}
      />
      <Stack h="min(22rem, 50vh)" p={4} style={{ overflowY: 'auto' }}>
        {group(t('layout.ownFields'), own)}
        {group(t('layout.standardFields'), standard)}
        {found.length === 0 && <Text c="dimmed">{t('layout.noField')}</Text>}
      </Stack>
    </>
  );
}
