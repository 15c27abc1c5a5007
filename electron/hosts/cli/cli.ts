import type { Readable } from 'node:stream';
import { type Command, InvalidArgumentError } from 'commander';
import { type Clock, fixedClock, parseInstant, systemClock } from '#core/clock.ts';
import { type Core, openCore } from '#core/root/open-core.ts';
import type { CallChannel } from '#shared/channels/index.ts';
import { defaultWorkspaceFolder } from '../user-folders.ts';
import { Output, type Streams } from './output.ts';

export interface GlobalOptions {
  workspace?: string;
  json?: boolean;
  now?: Date;
  dryRun?: boolean;
}

/** What the process gives a run of the command line. Tests give their own. */
export interface Environment extends Streams {
  /** Asked for only by a command that reads it, since that alone can change how a pipe behaves. */
  stdin(): Readable & { isTTY?: boolean };
  variables: Record<string, string | undefined>;
  /** Fires when the user presses Ctrl+C or the system asks the process to end. */
  interrupted: AbortSignal;
}

/** What a command works with. */
export interface Session {
  core: Core;
  /** Passes `--dry-run` on, and shows the progress of jobs. */
  call: CallChannel;
  output: Output;
  dryRun: boolean;
}

export class Cli {
  readonly program: Command;
  readonly environment: Environment;
  readonly output: Output;
  /** For a command that reports its findings and still has to fail. */
  exitStatus = 0;

  constructor(program: Command, environment: Environment, isJson: () => boolean) {
    this.program = program;
    this.environment = environment;
    this.output = new Output(environment, isJson);
  }

  get options(): GlobalOptions {
    return this.program.opts();
  }

  get clock(): Clock {
    return this.options.now ? fixedClock(this.options.now) : systemClock;
  }

  /** Makes a Commander action that runs with the workspace open. */
  action<Args extends unknown[]>(run: (session: Session, ...args: Args) => Promise<void>) {
    return (...args: Args): Promise<void> =>
      this.withWorkspace(this.options.workspace ?? defaultWorkspaceFolder(), (session) =>
        run(session, ...args),
      );
  }

  async withWorkspace(folder: string, run: (session: Session) => Promise<void>): Promise<void> {
    const { output } = this;
    const dryRun = this.options.dryRun ?? false;
    const core = await openCore(folder, this.clock);
    core.dispatcher.subscribe(core.owner, ({ changes }) => {
      for (const change of changes) {
        if (change.store === 'sitedeck.jobs' && change.op === 'put' && change.item.progress) {
          output.progress(change.item.progress);
        }
      }
    });
    // Closing cancels the running job, which rolls back and fails the command.
    this.environment.interrupted.addEventListener('abort', () => void core.close());
    if (this.environment.interrupted.aborted) void core.close();
    try {
      await run({ core, output, dryRun, call: (name, input) => core.call(name, input, { dryRun }) });
      if (dryRun) output.note('Dry run: nothing was changed.');
    } finally {
      await core.close();
    }
  }
}

/** For `addHelpText('after', …)`. Every command has some, and a test parses them. */
export function examples(...commands: string[]): string {
  return `\n${commands.length > 1 ? 'Examples' : 'Example'}:\n${commands.map((each) => `  sitedeck ${each}`).join('\n')}`;
}

/** Parses an option that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function commaList(text: string): string[] {
  return text.split(',').flatMap((each) => each.trim() || []);
}

export function integerBetween(min: number, max: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

/** Parses a value that is passed on as it is written, if it passes the check. */
export function checked(isValid: (value: string) => boolean, advice: string): (value: string) => string {
  return (value) => {
    if (!isValid(value)) throw new InvalidArgumentError(advice);
    return value;
  };
}

/** An empty value is what a script passes when its variable is not set. */
export function notBlank(value: string): string {
  if (!value.trim()) throw new InvalidArgumentError('It is empty.');
  return value;
}

export function instant(text: string): Date {
  const parsed = parseInstant(text);
  if (!parsed) throw new InvalidArgumentError('Give an ISO date or time, such as 2025-03-01T12:00:00Z.');
  return parsed;
}
