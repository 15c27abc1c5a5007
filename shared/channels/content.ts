import { accessChannels } from './content/access.ts';
import { deliveryChannels } from './content/delivery.ts';
import { editingChannels } from './content/editing.ts';
import { languageChannels } from './content/languages.ts';
import { readingChannels } from './content/reading.ts';
import { routingChannels } from './content/routing.ts';
import { structureChannels } from './content/structure.ts';
import { transferChannels } from './content/transfer.ts';
import { typeChannels } from './content/types.ts';
import { upkeepChannels } from './content/upkeep.ts';
import { versionChannels } from './content/versions.ts';
import { visitorGroupChannels } from './content/visitor-groups.ts';

export const contentChannels = {
  ...readingChannels,
  ...editingChannels,
  ...structureChannels,
  ...accessChannels,
  ...deliveryChannels,
  ...visitorGroupChannels,
  ...transferChannels,
  ...typeChannels,
  ...upkeepChannels,
  ...versionChannels,
  ...languageChannels,
  ...routingChannels,
};
