import { type Dispose, disposeAll, Emitter } from '#shared/emitter.ts';
import { Registry } from '../registry.ts';
import type { AnyCommand } from './command.ts';

/** Offers commands, without knowing where they will be shown. */
export class CommandProvider extends Registry<AnyCommand> {
  constructor(...commands: AnyCommand[]) {
    super(({ id }) => id);
    this.add(...commands);
  }
}

export interface CommandsChange {
  added: AnyCommand[];
  removed: AnyCommand[];
}

/** Gathers the commands of its providers, and hands them its model. */
export class CommandConsumer {
  readonly #providers = new Registry<CommandProvider>();
  readonly #changed = new Emitter<[CommandsChange]>();
  #commands: readonly AnyCommand[] = [];
  #model: unknown;

  /** The same array until a command is added or removed. */
  readonly commands = (): readonly AnyCommand[] => this.#commands;

  readonly onCommandsChanged = this.#changed.subscribe;

  addProvider(provider: CommandProvider): Dispose {
    const gather = (): void => this.#gather();
    const remove = disposeAll([gather, this.#providers.add(provider), provider.subscribe(gather)]);
    gather();
    return remove;
  }

  /** Commands that arrive later get the model too. */
  setModel(model: unknown): void {
    this.#model = model;
    for (const command of this.#commands) command.setModel(model);
  }

  #gather(): void {
    const before = this.#commands;
    const after = [...new Set(this.#providers.all().flatMap((provider) => provider.all()))];
    const added = after.filter((command) => !before.includes(command));
    const removed = before.filter((command) => !after.includes(command));
    if (added.length + removed.length === 0) return;

    this.#commands = after;
    if (this.#model !== undefined) {
      for (const command of removed) command.setModel(undefined);
      for (const command of added) command.setModel(this.#model);
    }
    this.#changed.emit({ added, removed });
  }
}
