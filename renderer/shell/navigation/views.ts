import type { ComponentType } from 'react';
import type { Permission } from '#shared/permissions.ts';
import { Registry } from '../registry.ts';

/** A screen of the console. */
export interface View {
  path: string;
  /** The item of the global menu that is selected while the view is open. */
  menuPath: string;
  title(): string;
  component: ComponentType;
  permission: Permission;
  /** For the command that opens the view, such as `g c`. */
  shortcut?: string;
  /** A change to a context of one of these types opens the view, unless the open view takes it too. */
  contextTypes?: string[];
}

export type ViewRegistry = Registry<View>;

export function createViewRegistry(): ViewRegistry {
  return new Registry(({ path }) => path.toLowerCase());
}

export function findView(views: ViewRegistry, path: string): View | undefined {
  return views.find(path.toLowerCase());
}
