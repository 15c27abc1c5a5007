import { type Cli, examples } from '../cli.ts';
import { addBlacklist } from './audience/blacklist.ts';
import { addDefinitions } from './audience/definitions.ts';
import { addSegmentExplain } from './audience/explain.ts';
import { addImportHistory } from './audience/history.ts';
import { addEventImport, addProfileImport } from './audience/import.ts';
import { addEventQuery } from './audience/kql.ts';
import { addPersonCommands } from './audience/person.ts';
import { addQuery } from './audience/query.ts';
import { addScopes } from './audience/scopes.ts';
import { addSegmentCommands } from './audience/segments.ts';

export function addAudienceCommands(cli: Cli): void {
  const profiles = cli.program.command('profiles').description('import and find visitor profiles');
  profiles.addHelpText('after', examples('profiles import contacts.csv', 'profiles query --country Sweden'));
  addProfileImport(cli, profiles);
  addQuery(cli, profiles);
  addPersonCommands(cli, profiles);

  const events = cli.program.command('events').description('import and query what visitors have done');
  events.addHelpText(
    'after',
    examples('events import orders.csv --type order', `events query 'Events | take 10'`),
  );
  addEventImport(cli, events);
  addEventQuery(cli, events);

  const segments = cli.program.command('segments').description('save, compare and export segments');
  segments.addHelpText('after', examples('segments create Swedes --country SE', 'segments list'));
  addSegmentCommands(cli, segments);
  addSegmentExplain(cli, segments);

  addDefinitions(cli);
  addImportHistory(cli);
  addBlacklist(cli);
  addScopes(cli);
}
