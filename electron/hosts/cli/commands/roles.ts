import { InvalidArgumentError } from 'commander';
import { ROLE_CHOICES, type Role, withImplied } from '#shared/admin/users.ts';
import { ADMINISTRATOR, type Permission } from '#shared/permissions.ts';
import { type Cli, commaList, examples, notBlank } from '../cli.ts';
import { table } from '../output.ts';

const NAME = ['<name>', "the role's name", notBlank] as const;
const PERMISSIONS = [
  '--permissions <list>',
  `with commas: ${ROLE_CHOICES.join(', ')}`,
  permissionsIn,
] as const;

export function addRoleCommands(cli: Cli): void {
  const roles = cli.program
    .command('roles')
    .description('list the roles, and make custom ones')
    .addHelpText('after', examples('roles add Writer --permissions content.write', 'roles list'));

  roles
    .command('list')
    .description('list the roles and their permissions')
    .addHelpText('after', examples('roles list --json'))
    .action(
      cli.action(async ({ call, output }) => output.result((await call('roles.list', {})).items, roleTable)),
    );

  for (const [verb, channel, description] of [
    ['add', 'roles.add', 'make a role; a permission brings those that it needs'],
    ['set', 'roles.save', 'give a custom role other permissions'],
  ] as const) {
    roles
      .command(verb)
      .description(description)
      .argument(...NAME)
      .requiredOption(...PERMISSIONS)
      .addHelpText('after', examples(`roles ${verb} Writer --permissions content.write,audience.read`))
      .action(
        cli.action(async ({ call, output }, name: string, { permissions }: { permissions: Permission[] }) =>
          output.result(
            await call(channel, { name, permissions }),
            (role) => `${role.name} has: ${summaryOf(role)}.`,
          ),
        ),
      );
  }

  roles
    .command('remove')
    .description('remove a custom role that nobody has')
    .argument(...NAME)
    .addHelpText('after', examples('roles remove Writer'))
    .action(
      cli.action(async ({ call, output }, name: string) =>
        output.result(await call('roles.remove', { name }), (role) => `Removed the role ${role.name}.`),
      ),
    );
}

function permissionsIn(text: string): Permission[] {
  return commaList(text).map((name) => {
    const permission = withImplied(ROLE_CHOICES).find((each) => each === name.toLowerCase());
    if (!permission) throw new InvalidArgumentError(`Choose among ${ROLE_CHOICES.join(', ')}.`);
    return permission;
  });
}

function summaryOf({ permissions }: Role): string {
  return ROLE_CHOICES.filter((choice) => permissions.includes(choice)).join(', ') || 'no permissions';
}

function roleTable(roles: Role[]): string {
  return table(roles, {
    Name: ({ name }) => name,
    Kind: ({ isBuiltIn }) => (isBuiltIn ? 'built in' : 'custom'),
    Users: ({ users }) => users,
    Permissions: (role) => (role.name === ADMINISTRATOR ? 'all' : summaryOf(role)),
  });
}
