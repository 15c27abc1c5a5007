import type { CallChannel } from '#shared/channels/index.ts';
import type { Dispose } from '#shared/emitter.ts';
import type { Command } from './commands/command.ts';
import type { CommandRegistry } from './commands/command-registry.ts';
import type { ContextService } from './context/context-service.ts';
import type { CurrentUser } from './current-user.ts';
import type { Dialogs } from './dialogs/dialogs.ts';
import type { FileOpening } from './files/file-opening.ts';
import type { Home } from './home/home.ts';
import type { CallOptions, Client } from './host/client.ts';
import type { Host } from './host/host.ts';
import type { MenuRegistry } from './menu/menu-registry.ts';
import type { Router } from './navigation/router.ts';
import type { ViewRegistry } from './navigation/views.ts';
import type { SearchProvider } from './palette/search.ts';
import type { Panels } from './panels/panels.ts';
import type { Registry } from './registry.ts';
import type { StoreRegistry } from './stores/store-registry.ts';
import type { MessageBus } from './topics/message-bus.ts';
import type { UnsavedWork } from './workspace/unsaved-work.ts';

/** Everything that a module can use and extend. */
export interface Shell {
  /** For actions. Data to show comes from `stores`. */
  call: CallChannel<CallOptions>;
  stores: StoreRegistry;
  commands: CommandRegistry;
  /** Executes a command and shows its failure, if any, to the user. */
  run<Model>(command: Command<Model>, model?: Model): Promise<void>;
  context: ContextService;
  topics: MessageBus;
  menu: MenuRegistry;
  views: ViewRegistry;
  home: Home;
  panels: Panels;
  router: Router;
  files: FileOpening;
  search: Registry<SearchProvider>;
  dialogs: Dialogs;
  unsaved: UnsavedWork;
  user: CurrentUser;
  host: Host;
  client: Pick<Client, 'whileLeaving'>;
  /** What must have loaded before the address is followed and the console is shown. */
  startUp: Set<Promise<unknown>>;
}

/** Registers a feature with the shell, and answers with the removal of each registration. */
export type ShellModule = (shell: Shell) => Dispose[];
