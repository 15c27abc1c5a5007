import { onTestFinished } from 'vitest';
import { tempFolder } from '../../support/folders.ts';
import { launchBuiltApp } from './fake/launch.ts';

/** The built desktop app on the fake Electron, closed when the test ends. */
export async function launchApp({ home = tempFolder(), ...options } = {}) {
  const app = await launchBuiltApp({ home, ...options });
  onTestFinished(() => app.close());
  return app;
}

/** The events that the page now showing receives from here on. */
export function eventsOf(app) {
  const events = [];
  app.bridge().onEvent((event) => events.push(event));
  return events;
}

/** Resolves when everything sent to the page so far has arrived. */
export async function settle(app) {
  await app.bridge().send({ channel: 'jobs.list' });
}

export function menuNode(path, text, fields = {}) {
  const kind = fields.url || fields.command ? 'url' : 'section';
  return {
    path,
    text,
    kind,
    url: null,
    command: null,
    alignment: 'left',
    selected: false,
    children: [],
    ...fields,
  };
}

export function presentation(fields = {}) {
  const labels = { file: 'File', recent: 'Recent workspaces', edit: 'Edit', view: 'View', window: 'Window' };
  return {
    menu: [],
    workspaceCommands: [],
    recentWorkspaces: [],
    fileCommands: [],
    viewCommands: [],
    labels,
    theme: 'system',
    ...fields,
  };
}
