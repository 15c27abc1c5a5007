import { t } from 'i18next';
import type { ReactNode } from 'react';
import { DEFAULT_SCOPE, INFO_KEYS, type Profile, type ProfileEvent } from '#shared/audience/profile.ts';
import type { JsonObject } from '#shared/json.ts';
import { formatDateTime, formatNumber } from '#shell/i18n/format.ts';
import { countryLabel, IN_UTC } from '../wording.ts';
import classes from './profile-panel.module.css';

type Row = [name: string, value: ReactNode];

/** As stored, except that a bare country code is spelled out. */
export function infoRows({ Info }: Profile): Row[] {
  return INFO_KEYS.map((key) => {
    const value = Info[key];
    return [t(`people:profile.info.${key}`), value && key.endsWith('Country') ? countryLabel(value) : value];
  });
}

export function activityRows({
  FirstSeen,
  LastSeen,
  Visits,
  ProfileManager,
  Scope,
  DeviceIds,
  VisitorGroups,
  ProfileId,
}: Profile): Row[] {
  const time = (iso: string | null): string | null => iso && `${formatDateTime(iso, IN_UTC)} UTC`;
  const devices = DeviceIds.map(idLine);
  return [
    [t('people:profile.firstSeen'), time(FirstSeen)],
    [t('people:profile.lastSeen'), time(LastSeen)],
    [t('people:profile.visits'), Visits > 0 && formatNumber(Visits)],
    [t('people:profile.manager'), ProfileManager],
    [t('people:profile.visitorGroups'), VisitorGroups.join(', ')],
    [t('people:profile.scope'), Scope !== DEFAULT_SCOPE && Scope],
    [t('people:profile.devices', { count: devices.length }), devices.length > 0 && devices],
    [t('people:profile.id'), idLine(ProfileId)],
  ];
}

export function eventRows(event: ProfileEvent): Row[] {
  const { EventType, Value, PageTitle, PageUri, User, CountryCode, RemoteAddress, DeviceId, TrackId } = event;
  return [
    [t('people:timeline.fields.type'), EventType],
    [t('people:timeline.fields.value'), Value],
    [t('people:timeline.fields.page'), PageTitle],
    [t('people:timeline.fields.address'), PageUri],
    ...payloadRows(event.Payload),
    [t('people:profile.name'), User?.Name],
    [t('people:profile.info.Email'), User?.Email],
    [t('people:profile.info.Country'), CountryCode && countryLabel(CountryCode)],
    [t('people:timeline.fields.ip'), RemoteAddress],
    [t('people:profile.devices', { count: 1 }), idLine(DeviceId)],
    [t('people:timeline.fields.trackId'), TrackId && idLine(TrackId)],
  ];
}

function idLine(id: string): ReactNode {
  return (
    <div key={id} className={classes.id}>
      {id}
    </div>
  );
}

/** A row for each value, named by its path: `shop.tier`. */
export function payloadRows(payload: JsonObject | null, prefix = ''): [path: string, value: string][] {
  return Object.entries(payload ?? {}).flatMap(([key, value]): [string, string][] => {
    if (typeof value === 'object' && !Array.isArray(value)) return payloadRows(value, `${prefix}${key}.`);
    return [[prefix + key, typeof value === 'string' ? value : JSON.stringify(value)]];
  });
}
