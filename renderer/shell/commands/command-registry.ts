import { type Dispose, disposeAll } from '#shared/emitter.ts';
import type { AnyCommand } from './command.ts';
import { CommandConsumer, CommandProvider } from './providers.ts';

export const CommandKeys = {
  /** Shown on every screen. The model is the current context. */
  globalToolbar: 'epi.cms.globalToolbar',
  /** The editor's publish button. The model is the open content. */
  publishMenu: 'epi.cms.publishmenu',
  /** No fixed place: reached by the palette, a shortcut or a button of its own. */
  general: 'sitedeck.general',
  fileMenu: 'sitedeck.menu.file',
  /** Beside the recent workspaces: below the workspace's name in the bar, and first in the File menu. */
  workspaceMenu: 'sitedeck.menu.workspace',
  recentWorkspaces: 'sitedeck.menu.recent',
  /** Below the ways in, on the home screen of an empty workspace. */
  welcome: 'sitedeck.home.welcome',
  viewMenu: 'sitedeck.menu.view',
} as const;

/** Brings providers and consumers together by key, so that neither needs to know the other. */
export class CommandRegistry {
  /** Every command under every key, for the palette and the shortcuts. */
  readonly everything = new CommandConsumer();
  readonly #consumers = new Map<string, CommandConsumer>();

  /** Any key will do. Asking for one is all it takes to offer it to others. */
  consumer(key: string): CommandConsumer {
    const consumer = this.#consumers.get(key) ?? new CommandConsumer();
    this.#consumers.set(key, consumer);
    return consumer;
  }

  registerProvider(key: string, provider: CommandProvider): Dispose {
    const clash = provider.all().find((command) => (this.find(command.id) ?? command) !== command);
    if (clash) throw new Error(`Another command already has the id "${clash.id}".`);
    return disposeAll([this.everything.addProvider(provider), this.consumer(key).addProvider(provider)]);
  }

  /** Registers a provider of a fixed list. */
  register(key: string, ...commands: AnyCommand[]): Dispose {
    return this.registerProvider(key, new CommandProvider(...commands));
  }

  find(id: string): AnyCommand | undefined {
    return this.everything.commands().find((command) => command.id === id);
  }
}
