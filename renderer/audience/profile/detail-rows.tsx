import { t } from 'i18next';
import type { ReactNode } from 'react';
import { DEFAULT_SCOPE, INFO_KEYS, type Profile } from '#shared/audience/profile.ts';
import type { JsonObject } from '#shared/json.ts';
import { formatDateTime, formatNumber } from '#shell/i18n/format.ts';
import { countryLabel, IN_UTC } from '../wording.ts';
import classes from './profile-panel.module.css';

type Row = [name: string, value: ReactNode];

/** As stored, except that a bare country code is spelled out. */
export function infoRows({ Info }: Profile): Row[] {
  return INFO_KEYS.map((key) => {
    const value = Info[key];
    return [
      t(`audience:profile.info.${key}`),
      value && key.endsWith('Country') ? countryLabel(value) : value,
    ];
  });
}

export function activityRows({
  FirstSeen,
  LastSeen,
  Visits,
  ProfileManager,
  Scope,
  DeviceIds,
}: Profile): Row[] {
  const time = (iso: string | null): string | null => iso && `${formatDateTime(iso, IN_UTC)} UTC`;
  const devices = DeviceIds.map((device) => (
    <div key={device} className={classes.id}>
      {device}
    </div>
  ));
  return [
    [t('audience:profile.firstSeen'), time(FirstSeen)],
    [t('audience:profile.lastSeen'), time(LastSeen)],
    [t('audience:columns.visits'), Visits > 0 && formatNumber(Visits)],
    [t('audience:profile.manager'), ProfileManager],
    [t('audience:profile.scope'), Scope !== DEFAULT_SCOPE && Scope],
    [t('audience:profile.devices', { count: devices.length }), devices.length > 0 && devices],
  ];
}

/** A row for each value, named by its path: `shop.tier`. */
export function payloadRows(payload: JsonObject | null, prefix = ''): [path: string, value: string][] {
  return Object.entries(payload ?? {}).flatMap(([key, value]): [string, string][] => {
    if (typeof value === 'object' && !Array.isArray(value)) return payloadRows(value, `${prefix}${key}.`);
    return [[prefix + key, typeof value === 'string' ? value : JSON.stringify(value)]];
  });
}
