import { t } from 'i18next';
import { CodedError, isCoded } from '#shared/errors.ts';
import { CommandRegistry } from './commands/command-registry.ts';
import { listenForShortcuts } from './commands/keyboard.ts';
import { connectContextToAddress } from './context/context-routing.ts';
import { ContextService } from './context/context-service.ts';
import { connectServerContexts } from './context/server-contexts.ts';
import { CurrentUser } from './current-user.ts';
import { Dialogs } from './dialogs/dialogs.ts';
import { FileOpening } from './files/file-opening.ts';
import { Home } from './home/home.ts';
import { Client } from './host/client.ts';
import type { Host } from './host/host.ts';
import { followLanguagePreference } from './i18n/i18n.ts';
import { MenuRegistry } from './menu/menu-registry.ts';
import { shellModule } from './module.ts';
import { Router } from './navigation/router.ts';
import { createViewRegistry } from './navigation/views.ts';
import { Panels } from './panels/panels.ts';
import { Registry } from './registry.ts';
import type { Shell, ShellModule } from './shell.ts';
import { StoreRegistry } from './stores/store-registry.ts';
import { followThemePreferences } from './theme/apply-theme.ts';
import { domToolkit } from './topics/dom-toolkit.ts';
import { MessageBus } from './topics/message-bus.ts';
import { notifyError, showConnectionState } from './ui/notices.tsx';
import { startAfresh } from './workspace/reopen.tsx';
import { UnsavedWork } from './workspace/unsaved-work.ts';

/** Builds the shell's services, connects them to the host and to each other, and starts the modules. */
export async function createShell(host: Host, modules: ShellModule[]): Promise<Shell> {
  const client = new Client(host.send);
  const stores = new StoreRegistry((channel, input, signal) => client.callAny(channel, input, { signal }));
  stores.create('epi.shell.profile', 'epi.shell.context', 'sitedeck.jobs', 'sitedeck.workspace');
  client.onChange((change) => stores.apply(change));
  client.onReopened(startAfresh);
  await client.keepToWorkspace();
  const user = await CurrentUser.load(stores.get('epi.shell.profile'));
  if (host.session) host.session.user = user.current().name;
  user.onRightsChange(() => stores.reloadAll());
  user.onReplaced(startAfresh);
  host.listen({
    onAnnouncement: (announcement) => client.receive(announcement),
    onResume: () => stores.reloadAll(),
    onConnectionChange: showConnectionState,
  });

  const topics = new MessageBus();
  topics.join(domToolkit(document));
  const commands = new CommandRegistry();
  const context = new ContextService(topics);
  const shell: Shell = {
    host,
    client,
    call: client.call,
    stores,
    user,
    topics,
    commands,
    run: (command, model) => command.execute(model).then(() => {}, notifyError),
    context,
    menu: new MenuRegistry(),
    views: createViewRegistry(),
    home: new Home(),
    panels: new Panels({ commands, context }),
    router: new Router(window),
    files: new FileOpening(host, user.can, notifyError),
    search: new Registry(),
    dialogs: new Dialogs(),
    unsaved: new UnsavedWork(window),
    startUp: new Set(),
  };

  followLanguagePreference(user);
  followThemePreferences(user, topics);
  for (const start of [...modules, shellModule]) start(shell);
  await Promise.allSettled(shell.startUp);

  listenForShortcuts(shell);
  shell.context.listen({
    contextChangeFailed: (_previous, _callerData, error) => reportFailedRequest(error),
  });
  connectServerContexts(shell.context, stores.get('epi.shell.context'));
  connectContextToAddress(shell.context, shell.router, shell.views);
  return shell;
}

function reportFailedRequest(error: unknown): void {
  notifyError(
    isCoded(error, 'not-found')
      ? new CodedError('not-found', t('shell:context.gone', { address: error.message }))
      : error,
  );
}
