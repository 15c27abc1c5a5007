import type { Permission } from '#shared/permissions.ts';
import type { Icon } from '../commands/command.ts';

export interface SearchHit {
  /** The context that choosing the hit requests. */
  uri: string;
  title: string;
  detail?: string;
}

/** Lets the palette find a module's things by name. */
export interface SearchProvider {
  /** The heading over its hits: "Pages". */
  title(): string;
  icon: Icon;
  permission: Permission;
  /** The palette shows the first five. */
  search(text: string): Promise<SearchHit[]>;
}
