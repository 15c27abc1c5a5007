import { NativeSelect, Table, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ImportKind } from '#shared/audience/history.ts';
import type { PreviewTable } from '#shared/audience/import.ts';
import { IMPORT_FIELDS } from '#shared/audience/import-fields.ts';
import classes from './column-table.module.css';

const OWN = 'Payload.';

interface Props {
  kind: ImportKind;
  table: PreviewTable;
  onMap(header: string, field: string): void;
}

/** A row for each column of the file: its first values, and where it goes. */
export function ColumnTable({ kind, table, onMap }: Props): ReactNode {
  const { t } = useTranslation('import');
  const choices = [
    { value: OWN, label: t('ownField') },
    { value: 'ignore', label: t('ignore') },
    {
      group: t('knownFields'),
      items: IMPORT_FIELDS[kind].map((value) => ({ value, label: t(`fields.${value}`) })),
    },
  ];

  return (
    <Table className={classes.table} aria-label={t('columns')}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th w="22%">{t('column')}</Table.Th>
          <Table.Th>{t('values')}</Table.Th>
          <Table.Th w="42%">{t('goesTo')}</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {table.columns.map(({ header, field, ownField, values }) => {
          const isOwn = field.startsWith(OWN);
          return (
            <Table.Tr key={header}>
              <Table.Th scope="row" title={header}>
                {header}
              </Table.Th>
              <Table.Td className={classes.values} title={values.join('\n')}>
                {values.join('  ·  ') || <em>{t('noValues')}</em>}
              </Table.Td>
              <Table.Td>
                <div className={classes.target}>
                  <NativeSelect
                    size="xs"
                    aria-label={t('fieldOf', { header })}
                    data={choices}
                    value={isOwn ? OWN : field}
                    onChange={({ target }) => onMap(header, target.value === OWN ? ownField : target.value)}
                  />
                  {isOwn && (
                    <TextInput
                      size="xs"
                      required
                      aria-label={t('nameOf', { header })}
                      value={field.slice(OWN.length)}
                      onChange={({ target }) => onMap(header, OWN + target.value)}
                    />
                  )}
                </div>
              </Table.Td>
            </Table.Tr>
          );
        })}
      </Table.Tbody>
    </Table>
  );
}
