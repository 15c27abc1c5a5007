import type { Handlers } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { lintChannels } from '#shared/channels/addons/lint.ts';
import { lintPackage } from '../lint/lint.ts';
import { openScope } from '../scope.ts';

export function lintHandlers(workspace: Workspace): Handlers<typeof lintChannels> {
  return {
    'addons.lint': async (input, call) => {
      const { catalog, framework } = await openScope(workspace, input, call);
      return { problems: await lintPackage(call.openFile(input.file), catalog, framework) };
    },
  };
}
