import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { count } from '../../output.ts';
import { type Flags, scopedCommand, scopeOf } from './flags.ts';

export function addLintCommand(cli: Cli, addons: Command): void {
  scopedCommand(
    addons,
    'lint <file>',
    "check a package against EPiServer's guidelines for add-on authors",
    'addons lint ./My.Addon.1.0.0.nupkg --feed ./packages',
  )
    .option('--strict', 'exit with 1 if there is a problem')
    .action(
      cli.action(async ({ call, output }, path: string, flags: Flags & { strict?: boolean }) => {
        const report = await call('addons.lint', { ...scopeOf(flags), file: { path: resolve(path) } });
        output.result(report, ({ problems }) =>
          [
            ...problems.map(({ rule, message }) => `${rule}: ${message}`),
            `${path}: ${count(problems.length, 'problem')}.`,
          ].join('\n'),
        );
        if (flags.strict && report.problems.length > 0) cli.exitStatus = 1;
      }),
    );
}
