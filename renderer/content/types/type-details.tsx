import { Group, Table, Text, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ownProperties } from '#shared/content/content-types.ts';
import type { ContentType } from '#shared/content/model.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandButton } from '#shell/ui/command-button.tsx';
import { Callout, StatusBadge } from '#shell/ui/status.tsx';
import { DescriptionList, Section, ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import { titleOfTab } from '../editor/tabs.ts';
import { describeKind, labelOfType } from './labels.ts';
import type { TypeCommands } from './type-commands.tsx';

interface Props {
  type: ContentType;
  /** How many items it has, where that is known. */
  items?: number;
  commands: TypeCommands;
}

export function TypeDetails({ type, items, commands }: Props): ReactNode {
  const { t } = useTranslation('types');
  const { kind } = type;
  // The CMS also lists blocks and folders there, which never lie below a page.
  const pageTypes = useQuery('epi.shell.metadata', {}).value?.items.filter((each) => each.kind === 'page');
  const allowedChildren = type.allowedChildren?.flatMap(
    (name) => pageTypes?.filter((each) => each.name === name).map(labelOfType) ?? [],
  );
  const children = allowedChildren
    ? allowedChildren.join(', ') || t('type.noChildren')
    : t('type.anyChildren');
  return (
    <>
      <ViewHeader
        title={labelOfType(type)}
        description={type.description}
        beside={
          <>
            {type.isLocal && <StatusBadge tone="accent">{t('type.local')}</StatusBadge>}
            {!type.isAvailable && <StatusBadge>{t('type.unavailable')}</StatusBadge>}
          </>
        }
      >
        <CommandButton command={commands.remove} model={type} look="icon" />
        <CommandButton command={commands.edit} model={type} />
      </ViewHeader>
      <ViewBody wide>
        {type.isDerived && <Callout>{t('type.derived')}</Callout>}
        <DescriptionList
          rows={[
            [t('name'), type.name],
            [t('type.group'), type.group],
            [t('items'), items !== undefined && t('number', { count: items })],
            [
              t('type.children'),
              kind === 'page' && (
                <Text key="children" inherit lineClamp={2} title={children}>
                  {children}
                </Text>
              ),
            ],
            [t('type.extensions'), type.mediaExtensions.join(', ')],
          ]}
        />
        <Section
          title={t('property.title')}
          actions={<CommandButton command={commands.addProperty} model={type} look="primary" />}
        >
          {ownProperties(type).length > 0 ? (
            <Properties type={type} commands={commands} />
          ) : (
            <Text c="dimmed">{t('property.none')}</Text>
          )}
        </Section>
      </ViewBody>
    </>
  );
}

function Properties({ type, commands }: Props): ReactNode {
  const { t } = useTranslation('types');
  const byTab = Map.groupBy(ownProperties(type), ({ tab }) => tab);
  return (
    <Table aria-label={t('property.title')}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th>{t('name')}</Table.Th>
          <Table.Th>{t('property.kind')}</Table.Th>
          <Table.Th>{t('property.tab')}</Table.Th>
          <Table.Th>{t('property.rules')}</Table.Th>
          <Table.Th w="8rem">
            <VisuallyHidden>{t('actions')}</VisuallyHidden>
          </Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {[...byTab.values()].flat().map((property) => (
          <Table.Tr key={property.name}>
            <Table.Td>
              <Text fw={500}>{property.name}</Text>
              <Text size="xs" c="dimmed">
                {property.caption !== property.name && property.caption}
              </Text>
            </Table.Td>
            <Table.Td>{describeKind(property)}</Table.Td>
            <Table.Td>{titleOfTab(property.tab)}</Table.Td>
            <Table.Td>
              <Group gap={4}>
                {property.required && (
                  <StatusBadge tone="warning">{t('property.badges.required')}</StatusBadge>
                )}
                {property.languageSpecific && (
                  <StatusBadge>{t('property.badges.languageSpecific')}</StatusBadge>
                )}
                {property.hidden && <StatusBadge>{t('property.badges.hidden')}</StatusBadge>}
              </Group>
            </Table.Td>
            <Table.Td>
              <Group gap={2} wrap="nowrap" justify="flex-end">
                {commands.forProperty.map((command) => (
                  <CommandButton key={command.id} command={command} model={{ type, property }} look="icon" />
                ))}
              </Group>
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
