import { explainSystemError } from '#core/failures.ts';
import { keyOf } from '#shared/addons/package.ts';
import { CodedError } from '#shared/errors.ts';
import type { SiteFolder } from '../site/site-folder.ts';
import { PACKAGE_LIST, XmlList } from '../site/xml-list.ts';

const SITE_LIST = 'packages.config';

/** The keys of the packages that the site's own project lists. A list that an add-on brought is not that. */
export function adoptedKeys(folder: SiteFolder, ownedFiles: { path: string }[]): Set<string> {
  if (ownedFiles.some(({ path }) => path.toLowerCase() === SITE_LIST)) return new Set();
  try {
    const { items } = new XmlList(PACKAGE_LIST, SITE_LIST, folder.readConfig(SITE_LIST)?.bytes);
    return new Set(items.map(({ id = '' }) => keyOf(id.trim())));
  } catch (error) {
    // Reading the site reports it.
    if (error instanceof CodedError || explainSystemError(error)) return new Set();
    throw error;
  }
}
