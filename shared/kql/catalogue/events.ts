import type { KqlType } from '../values/types.ts';

export const EVENTS_TABLE = 'Events';

export const EVENT_COLUMNS = {
  TrackId: 'string',
  DeviceId: 'string',
  EventType: 'string',
  EventTime: 'datetime',
  Value: 'string',
  Scope: 'string',
  CountryCode: 'string',
  PageUri: 'string',
  PageTitle: 'string',
  RemoteAddress: 'string',
  Payload: 'dynamic',
  User: 'dynamic',
} as const satisfies Record<string, KqlType>;

export type EventColumnName = keyof typeof EVENT_COLUMNS;
