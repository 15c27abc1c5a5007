import { InvalidArgumentError } from 'commander';
import { KEY_RIGHTS, type KeyRight } from '#shared/permissions.ts';
import { type Cli, examples, notBlank } from '../cli.ts';
import { table } from '../output.ts';

const RIGHTS_HELP = `
Rights:
  track  record events, and read nothing
  read   read profiles, events and segments, and change nothing
  write  change them too; includes track and read
`;

export function addKeyCommands(cli: Cli): void {
  const keys = cli.program
    .command('keys')
    .description('make, list and revoke API keys')
    .addHelpText('after', examples('keys create "Web shop" --rights track', 'keys list'));

  keys
    .command('create')
    .description('make a key, and show it this once')
    .argument('<name>', 'what the key is for', notBlank)
    .requiredOption('--rights <list>', `${KEY_RIGHTS.join(', ')}, or several with commas`, rightsIn)
    .addHelpText('after', RIGHTS_HELP + examples('keys create "Web shop" --rights track,read'))
    .action(
      cli.action(async ({ call, output, dryRun }, name: string, { rights }: { rights: KeyRight[] }) => {
        const made = await call('keys.create', { name, rights });
        const summary = `the key "${made.name}" (${made.rights.join(', ')})`;
        if (dryRun) return output.result({ ...made, key: null }, () => `Would make ${summary}.`);
        output.note(`Made ${summary}. Copy it now: it cannot be shown again.`);
        // Alone on stdout, so that a script can capture it.
        output.result(made, ({ key }) => key);
      }),
    );

  keys
    .command('list')
    .description('list the keys, with their rights and last use')
    .addHelpText('after', examples('keys list'))
    .action(
      cli.action(async ({ call, output }) =>
        output.result((await call('keys.list', {})).items, (items) =>
          items.length === 0
            ? 'There are no keys. Make one with: sitedeck keys create NAME --rights read'
            : table(items, {
                Name: (key) => key.name,
                Prefix: (key) => key.prefix,
                Rights: (key) => key.rights.join(', '),
                'Made (UTC)': (key) => toMinute(key.createdAt),
                'Last used (UTC)': (key) => (key.lastUsedAt ? toMinute(key.lastUsedAt) : 'never'),
              }),
        ),
      ),
    );

  keys
    .command('revoke')
    .description('revoke a key; running servers refuse it from their next request')
    .argument('<key>', "the key's name, prefix or id, or the key itself", notBlank)
    .addHelpText('after', examples('keys revoke "Web shop"'))
    .action(
      cli.action(async ({ call, output }, id: string) =>
        output.result(
          await call('keys.revoke', { id }),
          ({ name, prefix }) => `Revoked the key "${name}" (${prefix}).`,
        ),
      ),
    );
}

function rightsIn(list: string, earlier: KeyRight[] = []): KeyRight[] {
  const rights = list.split(',').map((word) => {
    const right = KEY_RIGHTS.find((each) => each === word.trim().toLowerCase());
    if (!right) throw new InvalidArgumentError(`The rights are ${KEY_RIGHTS.join(', ')}.`);
    return right;
  });
  return [...earlier, ...rights];
}

function toMinute(iso: string): string {
  return iso.slice(0, 16).replace('T', ' ');
}
