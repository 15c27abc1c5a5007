import type { Feature } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { contentChannels } from '#shared/channels/content.ts';
import type { SegmentSource } from '#shared/content/visitor-groups.ts';
import { accessHandlers } from './handlers/access.ts';
import { deliveryHandlers } from './handlers/delivery.ts';
import { editingHandlers } from './handlers/editing.ts';
import { languageHandlers } from './handlers/languages.ts';
import { readingHandlers } from './handlers/reading.ts';
import { routingHandlers } from './handlers/routing.ts';
import { structureHandlers } from './handlers/structure.ts';
import { transferHandlers } from './handlers/transfer.ts';
import { typeHandlers } from './handlers/types.ts';
import { upkeepHandlers } from './handlers/upkeep.ts';
import { versionHandlers } from './handlers/versions.ts';
import { visitorGroupHandlers } from './handlers/visitor-groups.ts';
import { countByKind } from './repository/items.ts';
import { contentContextResolver } from './routing/references.ts';

export function createContentFeature(
  workspace: Workspace,
  segments: SegmentSource,
): Feature<typeof contentChannels> {
  const { site } = workspace;

  return {
    handlers: {
      ...structureHandlers(workspace),
      ...accessHandlers(workspace),
      ...readingHandlers(workspace),
      ...editingHandlers(workspace),
      ...deliveryHandlers(workspace, segments),
      ...visitorGroupHandlers(workspace, segments),
      ...transferHandlers(workspace),
      ...typeHandlers(workspace),
      ...upkeepHandlers(workspace),
      ...versionHandlers(workspace),
      ...languageHandlers(workspace),
      ...routingHandlers(workspace),
    },

    contextResolvers: (call) =>
      call.caller.permissions.includes('content.read') ? [contentContextResolver(site, call)] : [],

    counts() {
      const counts = countByKind(site);
      return {
        pages: counts.get('page') ?? 0,
        blocks: counts.get('block') ?? 0,
        media: counts.get('media') ?? 0,
      };
    },
  };
}
