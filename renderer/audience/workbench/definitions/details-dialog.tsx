import { Autocomplete, Text, Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import {
  DEFINITION_LIMITS,
  definitionNameSchema,
  type FilterDefinition,
  isNamed,
  type QueryTemplate,
} from '#shared/audience/definition.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { Dialog } from '#shell/ui/dialog.tsx';
import { useUsers } from './used-by.tsx';

const DESCRIPTION_LENGTH = 2000;

interface Props {
  title: string;
  lead?: string;
  /** With an `Id` that definition is changed, and without one a new one is made. */
  start: QueryTemplate & Partial<FilterDefinition>;
  onClose(saved?: FilterDefinition): void;
}

/** Asks for a definition's name, category and description, and saves it. */
export function DetailsDialog({ title, lead, start, onClose }: Props): ReactNode {
  const { t } = useTranslation('workbench');
  const store = useShell().stores.get('sitedeck.definitions');
  const all = useQuery('sitedeck.definitions', {}).value?.items ?? [];
  const isUsed = Boolean(useUsers(all.find(({ Id }) => Id === start.Id))?.length);
  const [Name, setName] = useState(start.Name ?? '');
  const [Category, setCategory] = useState(start.Category ?? '');
  const [Description, setDescription] = useState(start.Description ?? '');

  const isValid = definitionNameSchema.safeParse(Name).success;
  const isTaken = all.some((other) => other.Id !== start.Id && isNamed(other, Name.trim()));
  const run = (): Promise<void> => store.put({ ...start, Name, Category, Description }).then(onClose);

  return (
    <Dialog
      title={title}
      onClose={onClose}
      action={{ label: t('details.action'), run, disabled: !isValid || isTaken }}
    >
      {lead && <Text>{lead}</Text>}
      <TextInput
        label={t('details.name')}
        description={t(isUsed ? 'details.nameInUse' : 'details.nameHint')}
        error={isTaken ? t('details.nameTaken') : Name !== '' && !isValid && t('details.nameInvalid')}
        value={Name}
        readOnly={isUsed}
        maxLength={DEFINITION_LIMITS.nameLength}
        spellCheck={false}
        data-autofocus
        onFocus={(event) => event.currentTarget.select()}
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <Autocomplete
        size="xs"
        label={t('details.category')}
        data={[...new Set(all.flatMap((each) => each.Category ?? []))]}
        openOnFocus={false}
        maxLength={DEFINITION_LIMITS.categoryLength}
        value={Category}
        onChange={setCategory}
      />
      <Textarea
        label={t('details.description')}
        description={t('details.descriptionHint')}
        rows={3}
        maxLength={DESCRIPTION_LENGTH}
        value={Description}
        onChange={(event) => setDescription(event.currentTarget.value)}
      />
    </Dialog>
  );
}
