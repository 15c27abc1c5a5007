import { dirname, extname, join } from 'node:path';
import { dialog, ipcMain, Menu, nativeTheme, type OpenDialogOptions } from 'electron';
import type { CurrentWorkspace } from '#core/root/current-workspace.ts';
import { type FileFilter, IPC, type Presentation } from '#shared/desktop.ts';
import type { ConsolePage } from './console-page.ts';
import { applicationMenu } from './menus.ts';
import { isFromConsole } from './security.ts';
import { currentTexts } from './texts.ts';

/** The main process's side of `DesktopBridge`. */
export function answerPage(current: CurrentWorkspace, page: ConsolePage): void {
  // IPC would keep dates and undefined. Through JSON, the page gets exactly what a browser gets.
  handle(IPC.call, async (request: unknown) => {
    const { dispatcher, owner } = await current.settled();
    return JSON.parse(JSON.stringify(await dispatcher.dispatch(request, owner)));
  });

  let lastFolder: string | undefined;
  async function choose(options: OpenDialogOptions): Promise<string[]> {
    const { filePaths } = await dialog.showOpenDialog(page.window, { ...options, defaultPath: lastFolder });
    if (filePaths[0]) lastFolder = dirname(filePaths[0]);
    return filePaths;
  }
  handle(IPC.chooseFiles, (filters: FileFilter[]) =>
    choose({
      properties: ['openFile', 'multiSelections'],
      filters: [...filters, { name: currentTexts(current.core).allFiles, extensions: ['*'] }],
    }),
  );
  handle(IPC.chooseFolder, async () => {
    const [folder] = await choose({ properties: ['openDirectory', 'createDirectory'] });
    return folder ?? null;
  });
  handle(IPC.chooseSavePath, async (name: string) => {
    const extension = extname(name).slice(1);
    const { filePath } = await dialog.showSaveDialog(page.window, {
      defaultPath: join(lastFolder ?? '', name),
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (filePath) lastFolder = dirname(filePath);
    return filePath || null;
  });

  handle(IPC.present, (presentation: Presentation) => {
    nativeTheme.themeSource = presentation.theme;
    const template = applicationMenu(presentation, currentTexts(current.core).roles, (event) =>
      page.send(event),
    );
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    page.markListening();
  });
}

function handle<Argument>(channel: string, answer: (argument: Argument) => unknown): void {
  ipcMain.handle(channel, (event, argument) => {
    if (!isFromConsole(event)) throw new Error(`Only the console's own page may use ${channel}.`);
    return answer(argument);
  });
}
