import { Autocomplete, Checkbox, Group, NativeSelect, Table, Text } from '@mantine/core';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import {
  ACCESS_LEVELS,
  type AccessEntry,
  type AccessLevel,
  ENTITY_KINDS,
  type EntityKind,
  entityOf,
  USUAL_ROLES,
} from '#shared/content/access.ts';
import { MAX_NAME_LENGTH } from '#shared/content/editing.ts';
import { Command } from '#shell/commands/command.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';

type OnChange = (entries: AccessEntry[]) => void;

/** A row with no level ticked is dropped when the list is saved. */
export function EntryTable({
  entries,
  onChange,
}: {
  entries: AccessEntry[];
  onChange: OnChange | null;
}): ReactNode {
  const { t } = useTranslation('visitors');
  function toggle(entry: AccessEntry, level: AccessLevel): void {
    const levels = ACCESS_LEVELS.filter((each) => entry.levels.includes(each) !== (each === level));
    onChange?.(entries.map((each) => (each === entry ? { ...entry, levels } : each)));
  }

  return (
    <Table horizontalSpacing={6}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th>{t('access.who')}</Table.Th>
          {ACCESS_LEVELS.map((level) => (
            <Table.Th key={level} ta="center" w="4.75rem">
              {t(`access.levels.${level}`)}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {entries.map((entry) => (
          <Table.Tr key={entityOf(entry)}>
            <Table.Td style={{ overflowWrap: 'anywhere' }}>
              {entry.name}{' '}
              <Text span size="xs" c="dimmed">
                {t(`access.kinds.${entry.kind}`)}
              </Text>
            </Table.Td>
            {ACCESS_LEVELS.map((level) => (
              <Table.Td key={level}>
                <Checkbox
                  w="fit-content"
                  mx="auto"
                  aria-label={`${entry.name}: ${t(`access.levels.${level}`)}`}
                  checked={entry.levels.includes(level)}
                  disabled={!onChange}
                  onChange={() => toggle(entry, level)}
                />
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

export function AddEntry({ entries, onChange }: { entries: AccessEntry[]; onChange: OnChange }): ReactNode {
  const { t } = useTranslation('visitors');
  const shell = useShell();
  const [kind, setKind] = useState<EntityKind>('role');
  const [name, setName] = useState('');
  const groups = useQuery('sitedeck.content.visitorgroup', {}).value?.items ?? [];
  const isListed = (text: string): boolean =>
    entries.some((each) => entityOf(each) === entityOf({ kind, name: text }));
  const grantees = useQuery('sitedeck.grantees', {}).value?.items ?? [];
  const own = grantees.filter((each) => each.kind === kind).map((each) => each.name);
  const suggestions = {
    role: [...USUAL_ROLES, ...own],
    user: own,
    visitorGroup: groups.map((group) => group.name),
  }[kind];
  const add = new Command({
    id: 'content.addAccessEntry',
    label: () => t('access.add'),
    icon: Plus,
    whyNot() {
      if (!name.trim()) return t('access.needsName');
      return isListed(name.trim()) ? t('access.listed') : null;
    },
    execute() {
      onChange([...entries, { kind, name: name.trim(), levels: ['read'] }]);
      setName('');
    },
  });

  return (
    <Group gap="xs" wrap="nowrap">
      <NativeSelect
        size="xs"
        aria-label={t('access.kind')}
        value={kind}
        data={ENTITY_KINDS.map((value) => ({ value, label: t(`access.kinds.${value}`) }))}
        onChange={({ currentTarget }) => setKind(ENTITY_KINDS[currentTarget.selectedIndex] ?? 'role')}
      />
      <Autocomplete
        size="xs"
        flex={1}
        aria-label={t('access.name')}
        placeholder={t('access.name')}
        maxLength={MAX_NAME_LENGTH}
        value={name}
        data={[...new Set(suggestions)].filter((each) => !isListed(each))}
        onChange={setName}
        onKeyDown={(event) => {
          const isChoosing = event.currentTarget.hasAttribute('aria-activedescendant');
          if (event.key !== 'Enter' || event.ctrlKey || event.metaKey || isChoosing) return;
          // Enter would otherwise save the list without this name.
          event.preventDefault();
          void shell.run(add);
        }}
      />
      <CommandButton command={add} />
    </Group>
  );
}
