import type { Feature } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { addonsChannels } from '#shared/channels/addons.ts';

export function createAddonsFeature(_workspace: Workspace): Feature<typeof addonsChannels> {
  return { handlers: {} };
}
