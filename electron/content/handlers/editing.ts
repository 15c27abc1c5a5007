import type { Handlers } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { editingChannels } from '#shared/channels/content/editing.ts';
import { saveContent } from '../editing/edit.ts';
import { replaceFile } from '../editing/replace-file.ts';
import { publishContent } from '../publishing/publish.ts';

export function editingHandlers(workspace: Workspace): Handlers<typeof editingChannels> {
  const { site } = workspace;
  return {
    'content.save': (input, call) => saveContent(site, input, call),
    'content.replaceFile': ({ file, ...target }, call) =>
      replaceFile(workspace, target, call.openFile(file), call),
    'content.publish': (input, call) => publishContent(site, input, call),
  };
}
