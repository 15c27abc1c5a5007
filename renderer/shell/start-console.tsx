import { createRoot } from 'react-dom/client';
import { z } from 'zod';
import { createShell } from './create-shell.ts';
import { createBrowserHost } from './host/browser-host.ts';
import { createDesktopHost } from './host/desktop-host.ts';
import { initTranslations } from './i18n/i18n.ts';
import { Console } from './layout/console.tsx';
import { StartFailure } from './layout/start-failure.tsx';
import type { ShellModule } from './shell.ts';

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
  try {
    root.render(<Console shell={await createShell(host, modules)} />);
  } catch (error) {
    root.render(<StartFailure error={error} />);
  }
}
