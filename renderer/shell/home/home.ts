import type { ComponentType } from 'react';
import type { Dispose } from '#shared/emitter.ts';
import type { Permission } from '#shared/permissions.ts';
import type { Icon } from '../commands/command.ts';
import { Registry } from '../registry.ts';
import type { Live } from '../stores/live.ts';

export const HOME_PATH = '/';

/** One card of the home screen. Its component renders a `HomeCard`, and loads what it shows. */
export interface HomePart {
  id: string;
  sortIndex: number;
  permission: Permission;
  component: ComponentType;
  /** The id of a way in. The card waits until that has been taken. */
  after?: string;
}

/** A way to get a module's first data in. The home screen offers it for as long as there is none. */
export interface WayIn {
  id: string;
  sortIndex: number;
  permission: Permission;
  icon: Icon;
  title(): string;
  description(): string;
  /** The ids of the commands that it offers, the main one first. */
  commands: string[];
  /** It has been taken once any of these is there. */
  signs(): Sign[];
}

export interface Sign {
  subscribe(listener: () => void): Dispose;
  /** Undefined until it is known. */
  isThere(): boolean | undefined;
}

/** What cannot be loaded counts as there, so that the cards come, and say what is wrong. */
export function signOf<Value extends object>(live: Live<Value>, test: (value: Value) => boolean): Sign {
  return {
    subscribe: live.subscribe,
    isThere() {
      const { value, error } = live.snapshot();
      return value ? test(value) : error ? true : undefined;
    },
  };
}

export class Home {
  readonly parts = new Registry<HomePart>(({ id }) => id);
  readonly waysIn = new Registry<WayIn>(({ id }) => id);
}
