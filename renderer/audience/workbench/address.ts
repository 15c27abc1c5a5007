import type { Shell } from '#shell/shell.ts';
import { DEFINITION_PARAM, WORKBENCH_PATH } from '../paths.ts';

const NEW = 'new';

/** The query that is open when the address names none. */
export const FIRST_QUERY_ID = NEW;

export const newQueryId = (): string => `${NEW}-${Date.now().toString(36)}`;

/** A definition's id is a GUID, and so never begins like this. */
export const isNewQuery = (id: string): boolean => id.startsWith(NEW);

export function openDefinition({ router }: Shell, id: string, { replace = false } = {}): void {
  router.navigate(WORKBENCH_PATH, {
    params: { [DEFINITION_PARAM]: id === FIRST_QUERY_ID ? null : id },
    replace,
  });
}
