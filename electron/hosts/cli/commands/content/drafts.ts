import type { Command } from 'commander';
import { type Cli, examples } from '../../cli.ts';
import { describeState, find, type LanguageOption, withRef } from './refs.ts';

export function addDraftCommands(cli: Cli, content: Command): void {
  withRef(content, 'rename')
    .description('change a name in a draft; the address stays as it is')
    .argument('<name>', 'the new name')
    .addHelpText('after', examples('content rename /en/news/ "News and stories"'))
    .action(
      cli.action(async (session, ref: string, name: string, options: LanguageOption) => {
        const { key, etag } = await find(session, ref, options);
        session.output.result(await session.call('content.rename', { key, etag, name }), describeState);
      }),
    );

  withRef(content, 'publish')
    .description('publish the draft of one language, or an earlier version again')
    .addHelpText('after', examples('content publish /en/news/', 'content publish 5_135'))
    .action(
      cli.action(async (session, ref: string, options: LanguageOption) => {
        const { key, etag } = await find(session, ref, options);
        session.output.result(await session.call('content.publish', { key, etag }), describeState);
      }),
    );
}
