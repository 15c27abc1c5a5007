import { envelope } from '#shared/channels/channel.ts';
import { type Cli, examples } from '../../cli.ts';
import { table } from '../../output.ts';

export function addScopes(cli: Cli): void {
  const scopes = cli.program.command('scopes').description('keep the visitors of different sites apart');
  scopes.addHelpText('after', examples('scopes list', 'scopes save outlet "The outlet shop"'));

  scopes
    .command('list')
    .description('list the scopes')
    .addHelpText('after', examples('scopes list'))
    .action(
      cli.action(async ({ call, output }) => {
        output.result(envelope(await call('scopes.list', {})), ({ items }) =>
          table(items, { Scope: ({ ScopeId }) => ScopeId, Description: ({ Description }) => Description }),
        );
      }),
    );

  scopes
    .command('save')
    .description('create a scope, or change its description')
    .addHelpText('after', examples('scopes save outlet "The outlet shop"'))
    .argument('<scope>')
    .argument('<description>')
    .action(
      cli.action(async ({ call, output }, ScopeId: string, Description: string) => {
        const scope = await call('scopes.save', { ScopeId, Description });
        output.result(scope, () => `Saved the scope ${scope.ScopeId}.`);
      }),
    );
}
