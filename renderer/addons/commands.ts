import { t } from 'i18next';
import { FileUp, RefreshCw, X } from 'lucide-react';
import { fileNameOf } from '#shared/files.ts';
import { Command } from '#shell/commands/command.ts';
import type { FileOpener } from '#shell/files/file-opening.ts';
import type { Shell } from '#shell/shell.ts';
import { lockCommands } from './advice/lock-commands.ts';
import { folderCommands } from './folder-commands.tsx';
import { reviewInstall, reviewRemoval, reviewRepair, reviewUpdate } from './plan/review.tsx';
import { reloadFromDisk } from './refresh.ts';
import type { Addon } from './store/addon.ts';
import { say } from './words.ts';

/** The key of the commands whose model is the selected add-on. */
export const ADDON_COMMANDS = 'sitedeck.addons.addon';
/** The key of those whose model is the site. */
export const SITE_COMMANDS = 'sitedeck.addons.site';

export interface WithCommands {
  commands: ReturnType<typeof createCommands>;
}

export function createCommands(shell: Shell) {
  const { user, router } = shell;
  const mayWrite = (): boolean => user.can('addons.write');
  const prerelease = (): boolean => router.location().params.has('prerelease');

  const opener: FileOpener = {
    label: () => t('addons:install.fileKind'),
    extensions: ['nupkg'],
    permission: 'addons.write',
    open: (file) => reviewInstall(shell, fileNameOf(file), { files: [file], prerelease: prerelease() }),
  };

  return {
    opener,
    ...folderCommands(shell),
    ...lockCommands(shell),

    install: new Command<Addon>({
      id: 'addons.install',
      label: (addon) => t('addons:install.command', { name: addon?.title }),
      dependsOn: [user],
      isAvailable: (addon) => mayWrite() && !!addon && addon.version !== addon.installed?.version,
      execute: ({ id, title, version, isPinned }) =>
        reviewInstall(shell, title, {
          packages: [isPinned ? `${id}@${version}` : id],
          prerelease: prerelease(),
        }),
    }),

    update: new Command<Addon>({
      id: 'addons.update',
      label: (addon) => t('addons:update.command', { name: addon?.title }),
      dependsOn: [user],
      isAvailable: (addon) => mayWrite() && !!addon?.update,
      execute: ({ id, title }) => reviewUpdate(shell, title, { packages: [id], prerelease: prerelease() }),
    }),

    updateAll: new Command({
      id: 'addons.updateAll',
      label: () => t('addons:update.all'),
      dependsOn: [user],
      isAvailable: mayWrite,
      execute: () => reviewUpdate(shell, t('addons:plan.everyAddon'), { prerelease: prerelease() }),
    }),

    repair: new Command<Addon>({
      id: 'addons.repair',
      label: (addon) => t('addons:repair.command', { name: addon?.title }),
      dependsOn: [user],
      isAvailable: (addon) => mayWrite() && !!addon?.problems.some(({ repairable }) => repairable),
      execute: (addon) => reviewRepair(shell, addon),
    }),

    remove: new Command<Addon>({
      id: 'addons.remove',
      label: (addon) => t('addons:remove.command', { name: addon?.title }),
      dependsOn: [user],
      isAvailable: (addon) => mayWrite() && !!addon?.installed,
      whyNot(addon: Addon | undefined) {
        const { id = '', neededBy = [] } = addon?.installed ?? {};
        return neededBy.length > 0 ? say('refusal.needed', { id, neededBy: neededBy.join(', ') }) : null;
      },
      execute: ({ installed }) => installed && reviewRemoval(shell, installed),
    }),

    installFromFile: new Command({
      id: 'addons.installFromFile',
      label: () => t('addons:install.fromFile'),
      icon: FileUp,
      dependsOn: [user],
      isAvailable: mayWrite,
      execute: () => void shell.files.choose(opener),
    }),

    refresh: new Command({
      id: 'addons.refresh',
      label: () => t('addons:refreshAll'),
      icon: RefreshCw,
      dependsOn: [user],
      isAvailable: () => user.can('addons.read'),
      execute: () => shell.call('addons.scan', {}).then(() => reloadFromDisk(shell)),
    }),

    clearSearch: new Command({
      id: 'addons.clearSearch',
      label: () => t('addons:store.clearSearch'),
      execute: () => router.setParams({ search: null }),
    }),

    closeDetails: new Command({
      id: 'addons.closeDetails',
      label: () => t('addons:details.close'),
      icon: X,
      execute: () => shell.context.clear(),
    }),
  };
}
