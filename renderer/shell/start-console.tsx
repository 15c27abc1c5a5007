import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { z } from 'zod';
import { createShell } from './create-shell.ts';
import { createBrowserHost } from './host/browser-host.ts';
import { createDesktopHost } from './host/desktop-host.ts';
import { initTranslations } from './i18n/i18n.ts';
import { Console } from './layout/console.tsx';
import { StartFailure } from './layout/start-failure.tsx';
import type { Shell, ShellModule } from './shell.ts';
import { SignInScreen } from './sign-in/sign-in-screen.tsx';
import { startAfresh } from './workspace/reopen.tsx';

interface ConsoleParts {
  modules: ShellModule[];
  texts: Record<string, object>;
}

export async function startConsole({ modules, texts }: ConsoleParts): Promise<void> {
  // Zod would otherwise try `eval`, which the content policy forbids.
  z.config({ jitless: true });
  initTranslations(texts);
  const root = createRoot(document.getElementById('root') ?? document.body);
  const host = window.sitedeckDesktop ? createDesktopHost(window.sitedeckDesktop) : createBrowserHost();
  const { session } = host;
  let shell: Shell | undefined;
  let screen: ReactNode = null;

  function startAsOtherUser(): void {
    shell?.unsaved.giveUp();
    startAfresh();
  }
  const render = (): void =>
    root.render(
      session?.isSignedOut ? <SignInScreen session={session} onOtherUser={startAsOtherUser} /> : screen,
    );
  session?.subscribe(render);
  try {
    shell = await createShell(host, modules);
    screen = <Console shell={shell} />;
  } catch (error) {
    screen = <StartFailure error={error} />;
  }
  render();
}
