import { consoleSchema } from '../../addons/console/schema.ts';
import { addonsSchema } from '../../addons/schema.ts';
import { auditSchema } from '../../admin/audit/schema.ts';
import { keysSchema } from '../../admin/keys.ts';
import { accountsSchema } from '../../admin/users/schema.ts';
import { usersSchema } from '../../admin/users.ts';
import { definitionsSchema } from '../../audience/definitions/schema.ts';
import { historySchema } from '../../audience/history/schema.ts';
import { mappingsSchema } from '../../audience/import/mapping/remembered.ts';
import { erasuresSchema } from '../../audience/profiles/privacy/erase-for-good.ts';
import { audienceSchema } from '../../audience/schema.ts';
import { segmentsSchema } from '../../audience/segments/schema.ts';
import { accessSchema } from '../../content/access/schema.ts';
import { fillPageSettings, pageSettingsSchema } from '../../content/editing/schema.ts';
import { fillAccessLists } from '../../content/episerverdata/access-list.ts';
import { languagesSchema } from '../../content/languages/schema.ts';
import { linksSchema } from '../../content/links/link-index.ts';
import { visitorGroupsSchema } from '../../content/personalization/schema.ts';
import { publishingSchema } from '../../content/publishing/schema.ts';
import { indexAllItems } from '../../content/repository/indexes.ts';
import { routingSchema } from '../../content/routing/schema.ts';
import { contentSchema } from '../../content/schema.ts';
import { fillAssetOwners } from '../../content/structure/own-assets.ts';
import { structureSchema } from '../../content/structure/schema.ts';
import { fillTypes, typesSchema } from '../../content/types/schema.ts';
import { undoSchema } from '../../content/undo/schema.ts';
import { step } from '../database/migrate.ts';
import { revisionSchema } from '../database/revision.ts';
import { settingsSchema } from '../database/settings.ts';
import type { Migrations } from '../workspace.ts';

/** A database's format version is the length of its list. Append only: never edit a released step. */
export const migrations: Migrations = {
  site: [
    step(revisionSchema, settingsSchema, usersSchema, keysSchema, contentSchema, addonsSchema),
    step(
      // Tables and columns.
      consoleSchema,
      pageSettingsSchema,
      accessSchema,
      visitorGroupsSchema,
      undoSchema,
      linksSchema,
      languagesSchema,
      publishingSchema,
      routingSchema,
      structureSchema,
      typesSchema,
      // What has to be filled in for content that is already there.
      fillTypes,
      fillPageSettings,
      fillAccessLists,
      fillAssetOwners,
      indexAllItems,
    ),
    step(auditSchema, accountsSchema),
  ],
  audience: [
    step(revisionSchema, audienceSchema, historySchema, mappingsSchema, segmentsSchema, definitionsSchema),
    step(auditSchema, erasuresSchema),
  ],
};
