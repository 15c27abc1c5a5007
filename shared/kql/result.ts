import type { Page } from '../channels/channel.ts';
import type { JsonObject } from '../json.ts';
import type { KqlType } from './values/types.ts';

export interface ResultColumn {
  name: string;
  type: KqlType;
}

/** An object for each row. */
export interface KqlResult extends Page<JsonObject> {
  columns: ResultColumn[];
}
