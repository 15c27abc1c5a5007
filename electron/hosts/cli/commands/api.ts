import { type Cli, examples } from '../cli.ts';

const ADD_EXAMPLE = 'api origins add https://www.fjallvind.example';

export function addApiCommands(cli: Cli): void {
  const origins = cli.program
    .command('api')
    .description('set up the Profile Store API')
    .addHelpText('after', examples(ADD_EXAMPLE))
    .command('origins')
    .description('list, add and remove the sites whose pages may call the API (CORS)')
    .addHelpText('after', examples('api origins', ADD_EXAMPLE));

  origins
    .command('list', { isDefault: true })
    .description('list the allowed origins')
    .addHelpText('after', examples('api origins list'))
    .action(
      cli.action(async ({ call, output }) =>
        output.result(
          (await call('origins.list', {})).items,
          (items) => items.map(({ origin }) => origin).join('\n') || 'No origin is allowed, so CORS is off.',
        ),
      ),
    );

  origins
    .command('add <origin>')
    .description("let a site's pages call the API; they still need a key")
    .addHelpText('after', examples(ADD_EXAMPLE))
    .action(
      cli.action(async ({ call, output }, origin: string) =>
        output.result(await call('origins.add', { origin }), (added) => `Allowed ${added.origin}.`),
      ),
    );

  origins
    .command('remove <origin>')
    .description("refuse a site's pages again")
    .addHelpText('after', examples('api origins remove https://www.fjallvind.example'))
    .action(
      cli.action(async ({ call, output }, origin: string) =>
        output.result(await call('origins.remove', { origin }), (removed) => `Removed ${removed.origin}.`),
      ),
    );
}
