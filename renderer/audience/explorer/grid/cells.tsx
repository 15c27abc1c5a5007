import { Text } from '@mantine/core';
import { t } from 'i18next';
import type { ReactNode } from 'react';
import { type CellValue, COUNTRY_COLUMN, valuesIn } from '#shared/audience/column.ts';
import type { Field } from '#shared/audience/field.ts';
import type { Profile } from '#shared/audience/profile.ts';
import { formatDate, formatDateTime } from '#shell/i18n/format.ts';
import { countryOf, IN_UTC } from '../../wording.ts';
import { numberLabel, valueLabel } from '../labels.ts';

type Width = [rem: number, share: number];

const TEXT_WIDTH: Width = [5.5, 3];
const WIDTHS: Record<string, Width> = {
  Name: [6.5, 3],
  'Info.Email': [9, 5],
  DeviceIds: [8, 3],
  number: [4, 1.5],
  boolean: [5, 1],
  date: [8.75, 2],
};

/** The grid's tracks, and the width below which it scrolls sideways. Gaps and padding are 1rem and a gutter. */
export function tracksOf(columns: Field[]): { gridTemplateColumns: string; minWidth: string } {
  const widths = columns.map(({ path, kind }) => WIDTHS[path] ?? WIDTHS[kind] ?? TEXT_WIDTH);
  return {
    gridTemplateColumns: widths.map(([rem, share]) => `minmax(${rem}rem, ${share}fr)`).join(' '),
    minWidth: `calc(${widths.reduce((sum, [rem]) => sum + rem + 1, -1)}rem + 2 * var(--sd-gutter))`,
  };
}

export function cellOf(profile: Profile, { path, kind }: Field): ReactNode {
  if (path === COUNTRY_COLUMN) return countryOf(profile);
  if (path === 'Visits' && profile.Visits === 0) return null;
  if (path === 'Name' && profile.Name === null)
    return (
      <Text span inherit c="dimmed">
        {t('audience:facets.contact.Anonymous')}
      </Text>
    );
  return valuesIn(profile, path)
    .map(kind === 'date' ? dateLabel : plainLabel)
    .join(', ');
}

function plainLabel(value: CellValue): string {
  if (typeof value === 'string') return value;
  return typeof value === 'number' ? numberLabel(value) : valueLabel(String(value));
}

/** A time without an offset is in UTC. Midnight stands for the day. */
function dateLabel(value: CellValue): string {
  const text = String(value).replace(' ', 'T');
  const iso = /T[\d:.]+$/.test(text) ? `${text}Z` : text;
  if (!/^\d{4}-\d\d-\d\d/.test(iso) || Number.isNaN(Date.parse(iso))) return plainLabel(value);
  return new Date(iso).toISOString().endsWith('T00:00:00.000Z')
    ? formatDate(iso, IN_UTC)
    : formatDateTime(iso, IN_UTC);
}
