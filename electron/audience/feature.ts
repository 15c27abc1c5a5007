import type { Feature } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { audienceChannels } from '#shared/channels/audience.ts';

export function createAudienceFeature(_workspace: Workspace): Feature<typeof audienceChannels> {
  return { handlers: {} };
}
