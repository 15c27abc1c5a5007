import type { Command } from 'commander';
import type { SignIn } from '#shared/admin/sign-ins.ts';
import type { User } from '#shared/admin/users.ts';
import { type Cli, commaList, examples, notBlank } from '../cli.ts';
import { count, table } from '../output.ts';
import { readPassword } from '../read-password.ts';

const NAME = ['<name>', "the user's name", notBlank] as const;
const ROLES = [
  '--roles <list>',
  'administrator, editor, marketer or a custom one; several with commas',
  commaList,
] as const;
const PASSWORD_HELP = '\nOn a terminal the password is asked for. Otherwise it is the first line of stdin.\n';

export function addUserCommands(cli: Cli): void {
  const users = cli.program
    .command('users')
    .description('manage who may use the console, and their passwords')
    .addHelpText('after', examples('users add maja --roles editor --password', 'users list'));

  users
    .command('list')
    .description('list the users')
    .addHelpText('after', examples('users list --json'))
    .action(
      cli.action(async ({ call, output }) => output.result((await call('users.list', {})).items, userTable)),
    );

  users
    .command('add')
    .description('add a user')
    .argument(...NAME)
    .requiredOption(...ROLES)
    .option('--password', 'also set a password, which the user needs to sign in')
    .allowExcessArguments()
    .hook('preAction', refusePasswordArgument)
    .addHelpText('after', PASSWORD_HELP + examples('users add maja --roles editor,marketer --password'))
    .action(
      cli.action(async ({ call, output }, name: string, options: { roles: string[]; password?: true }) => {
        const password = options.password && (await readPassword(cli.environment));
        const user = await call('users.add', { name, roles: options.roles, password });
        output.result(user, () => `Added ${user.name}: ${user.roles.join(', ')}.`);
        if (!password)
          output.note(`To let them sign in: sitedeck users password ${JSON.stringify(user.name)}`);
      }),
    );

  users
    .command('set')
    .description('give a user other roles')
    .argument(...NAME)
    .requiredOption(...ROLES)
    .addHelpText('after', examples('users set maja --roles administrator'))
    .action(
      cli.action(async ({ call, output }, name: string, { roles }: { roles: string[] }) => {
        const user = await call('users.save', { name, roles });
        output.result(user, () => `${user.name} now has: ${user.roles.join(', ')}.`);
      }),
    );

  users
    .command('password')
    .description("set or reset a user's password, and end their sign-ins")
    .argument(...NAME)
    .allowExcessArguments()
    .hook('preAction', refusePasswordArgument)
    .addHelpText('after', PASSWORD_HELP + examples('users password maja'))
    .action(
      cli.action(async ({ call, output }, name: string) => {
        // A wrong name fails here, before anything is typed.
        await call('signIns.list', { user: name });
        const user = await call('users.setPassword', { name, password: await readPassword(cli.environment) });
        output.result(user, () => `Set the password of ${user.name}.`);
        if (user.isDisabled) output.warn(`${user.name} is disabled, and cannot sign in until enabled.`);
      }),
    );

  for (const [verb, isDisabled, description] of [
    ['disable', true, 'stop a user from signing in, and end their sign-ins'],
    ['enable', false, 'let a disabled user sign in again'],
  ] as const) {
    users
      .command(verb)
      .description(description)
      .argument(...NAME)
      .addHelpText('after', examples(`users ${verb} maja`))
      .action(
        cli.action(async ({ call, output }, name: string) =>
          output.result(
            await call('users.save', { name, isDisabled }),
            (user) => `${user.name} is ${verb}d.`,
          ),
        ),
      );
  }

  users
    .command('remove')
    .description('remove a user; their name stays on what they have done')
    .argument(...NAME)
    .addHelpText('after', examples('users remove maja'))
    .action(
      cli.action(async ({ call, output }, name: string) =>
        output.result(await call('users.remove', { name }), (user) => `Removed ${user.name}.`),
      ),
    );

  addSignInCommands(cli, users);
}

/** Commander's own message would repeat it, and say nothing of the right way. */
function refusePasswordArgument(command: Command): void {
  if (command.args.length > 1)
    command.error(`give only the name, in quotes if it has spaces. ${PASSWORD_HELP.trim()}`);
}

function addSignInCommands(cli: Cli, users: Command): void {
  users
    .command('sign-ins')
    .description('list the browsers that are signed in with a password')
    .argument('[name]', "only this user's", notBlank)
    .addHelpText('after', examples('users sign-ins', 'users sign-ins maja'))
    .action(
      cli.action(async ({ call, output }, user?: string) =>
        output.result((await call('signIns.list', { user })).items, signInTable),
      ),
    );

  users
    .command('sign-out')
    .description("end a user's sign-ins")
    .argument(...NAME)
    .option('--id <id>', 'only this one, from "users sign-ins"', notBlank)
    .addHelpText('after', examples('users sign-out maja'))
    .action(
      cli.action(async ({ call, output }, name: string, { id }: { id?: string }) => {
        const { items } = await call('signIns.revokeOf', { user: name, id });
        output.result(items, () => `Ended ${count(items.length, 'sign-in')}.`);
      }),
    );
}

function userTable(users: User[]): string {
  return table(users, {
    Name: ({ name, isOwner }) => (isOwner ? `${name} (owner)` : name),
    Roles: ({ roles }) => roles.join(', '),
    State: ({ isDisabled, hasPassword }) =>
      isDisabled ? 'disabled' : hasPassword ? 'active' : 'no password',
    'Last sign-in': ({ lastSignInAt }) => lastSignInAt ?? 'never',
  });
}

function signInTable(signIns: SignIn[]): string {
  if (signIns.length === 0) return 'Nobody is signed in with a password.';
  return table(signIns, {
    Id: ({ id }) => id,
    User: ({ user }) => user,
    Address: ({ address }) => address,
    'Last seen': ({ lastSeenAt }) => lastSeenAt,
    Expires: ({ expiresAt }) => expiresAt,
  });
}
