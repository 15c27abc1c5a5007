import { Checkbox, Stack, Table, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import {
  type BulkChange,
  type BulkRow,
  NAME_PROPERTY,
  PARENT_FIELD,
  STATUS_FIELD,
} from '#shared/content/bulk.ts';
import { diffWords } from '#shared/content/diff-words.ts';
import type { VersionStatus } from '#shared/content/model.ts';
import type { WordChange } from '#shared/content/versions.ts';
import { formatLanguage } from '#shell/i18n/format.ts';
import { Pager } from '#shell/ui/pager.tsx';
import { Callout } from '#shell/ui/status.tsx';
import { ContentLink } from '../content-link.tsx';
import { ChangedWords, titleOf } from '../versions/compared-field.tsx';
import classes from './bulk.module.css';

const PAGE_SIZE = 100;

interface Props {
  rows: BulkRow[];
  excluded: ReadonlySet<string>;
  onInclude(keys: string[], isIncluded: boolean): void;
}

/** Item, language, field, old and new value, with a box to leave a row out. */
export function PreviewTable({ rows, excluded, onInclude }: Props): ReactNode {
  const { t } = useTranslation('upkeep');
  const [skip, setSkip] = useState(0);
  const keys = rows.filter(({ problem }) => !problem).map(({ key }) => key);
  const included = keys.filter((key) => !excluded.has(key)).length;

  return (
    <Stack gap="xs">
      <Table layout="fixed" aria-label={t('bulk.preview')} className={classes.rows}>
        <Table.Thead>
          <Table.Tr>
            <Table.Td w="2.25rem">
              <Checkbox
                mt={3}
                aria-label={t('bulk.includeAll')}
                checked={included > 0}
                indeterminate={included > 0 && included < keys.length}
                onChange={() => onInclude(keys, included < keys.length)}
              />
            </Table.Td>
            <Table.Th w="26%">{t('item')}</Table.Th>
            <Table.Th w="6.5rem">{t('language')}</Table.Th>
            <Table.Th>{t('bulk.change')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows
            .slice(skip, skip + PAGE_SIZE)
            .map(({ key, id, name, language, changes, problem, staysDraft }) => (
              <Table.Tr key={key}>
                <Table.Td>
                  <Checkbox
                    mt={3}
                    aria-label={t('bulk.include', {
                      name,
                      language: language ? formatLanguage(language) : '',
                    })}
                    disabled={problem !== null}
                    checked={!problem && !excluded.has(key)}
                    onChange={({ currentTarget }) => onInclude([key], currentTarget.checked)}
                  />
                </Table.Td>
                <Table.Td>
                  <ContentLink to={{ id, language: language ?? undefined }}>{name}</ContentLink>
                </Table.Td>
                <Table.Td>{language && formatLanguage(language)}</Table.Td>
                <Table.Td>
                  <Stack gap={6}>
                    {changes.map((change) => (
                      <Change key={change.field} {...change} />
                    ))}
                    {problem && <Callout tone="warning">{problem}</Callout>}
                    {staysDraft && <Callout>{t('bulk.staysDraft')}</Callout>}
                  </Stack>
                </Table.Td>
              </Table.Tr>
            ))}
        </Table.Tbody>
      </Table>
      <Pager label={t('bulk.pages')} skip={skip} size={PAGE_SIZE} total={rows.length} onChange={setSkip} />
    </Stack>
  );
}

function Change({ field, from, to, isShared }: BulkChange): ReactNode {
  const { t } = useTranslation(['upkeep', 'content']);
  const isBuiltIn = field === NAME_PROPERTY || field === PARENT_FIELD || field === STATUS_FIELD;
  const spell = (value: string): string =>
    field === STATUS_FIELD ? t(`content:status.${value as VersionStatus}`) : value;
  const words: WordChange[] =
    field === PARENT_FIELD || field === STATUS_FIELD
      ? [
          { text: spell(from), change: 'removed' },
          { text: spell(to), change: 'added' },
        ]
      : diffWords(from, to);

  return (
    <div>
      <Text size="xs" c="dimmed">
        {isBuiltIn ? t(`bulk.fields.${field}`) : titleOf({ path: field, isBuiltIn, caption: null })}
        {isShared && ` · ${t('bulk.shared')}`}
      </Text>
      <ChangedWords words={words} />
    </div>
  );
}
