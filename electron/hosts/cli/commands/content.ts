import { type Cli, examples } from '../cli.ts';
import { addAccessCommands } from './content/access.ts';
import { addAddressCommand } from './content/addresses.ts';
import { addBulkCommands } from './content/bulk.ts';
import { addCategoryCommands } from './content/categories.ts';
import { addDraftCommands } from './content/drafts.ts';
import { addEditingCommands } from './content/editing.ts';
import { addLanguageCommands } from './content/languages.ts';
import { addReadingCommands } from './content/reading.ts';
import { addRedirectCommands } from './content/redirects.ts';
import { addShowCommand } from './content/show.ts';
import { addRouteCommands, addSiteCommands } from './content/sites.ts';
import { addStructureCommands } from './content/structure.ts';
import { addTransferCommands } from './content/transfer.ts';
import { addTranslationCommands } from './content/translations.ts';
import { addTrashCommands } from './content/trash.ts';
import { addTypeCommands } from './content/types.ts';
import { addUpkeepCommands } from './content/upkeep.ts';
import { addVersionCommands } from './content/versions.ts';
import { addVisitorCommands } from './content/visitors.ts';

export function addContentCommands(cli: Cli): void {
  const content = cli.program
    .command('content')
    .description('import, inspect and edit pages, blocks and media')
    .addHelpText('after', examples('content import site.episerverdata', 'content list'));

  addTransferCommands(cli, content);
  addReadingCommands(cli, content);
  addShowCommand(cli, content);
  addStructureCommands(cli, content);
  addTrashCommands(cli, content);
  addBulkCommands(cli, content);
  addUpkeepCommands(cli, content);
  addAddressCommand(cli, content);
  addRedirectCommands(cli, content);
  addSiteCommands(cli, content);
  addRouteCommands(cli, content);
  addEditingCommands(cli, content);
  addDraftCommands(cli, content);
  addAccessCommands(cli, content);
  addVisitorCommands(cli, content);
  addVersionCommands(cli, content);
  addTranslationCommands(cli, content);
  addLanguageCommands(cli, content);
  addTypeCommands(cli, content);
  addCategoryCommands(cli, content);
}
