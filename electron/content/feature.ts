import type { Feature } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { contentChannels } from '#shared/channels/content.ts';

export function createContentFeature(_workspace: Workspace): Feature<typeof contentChannels> {
  return { handlers: {} };
}
