import { type Cli, examples } from '../cli.ts';
import { addBlacklist } from './audience/blacklist.ts';
import { addSegmentExplain } from './audience/explain.ts';
import { addImportHistory } from './audience/history.ts';
import { addImport } from './audience/import.ts';
import { addPersonCommands } from './audience/person.ts';
import { addQuery } from './audience/query.ts';
import { addScopes } from './audience/scopes.ts';
import { addSegmentCommands } from './audience/segments.ts';

export function addAudienceCommands(cli: Cli): void {
  const profiles = cli.program.command('profiles').description('import and find visitor profiles');
  profiles.addHelpText('after', examples('profiles import contacts.csv', 'profiles query --country Sweden'));
  addImport(cli, profiles);
  addQuery(cli, profiles);
  addPersonCommands(cli, profiles);

  const segments = cli.program.command('segments').description('save, compare and export segments');
  segments.addHelpText('after', examples('segments create Swedes --country SE', 'segments list'));
  addSegmentCommands(cli, segments);
  addSegmentExplain(cli, segments);

  addImportHistory(cli);
  addBlacklist(cli);
  addScopes(cli);
}
