import { contextBridge, type IpcRendererEvent, ipcRenderer, webUtils } from 'electron';
import { type DesktopBridge, type DesktopEvent, IPC } from '#shared/desktop.ts';

const bridge: DesktopBridge<File> = {
  send: (request) => ipcRenderer.invoke(IPC.call, request),
  onEvent(listener) {
    // The IPC event stays here: it would give the page all of ipcRenderer.
    const forward = (_ipcEvent: IpcRendererEvent, event: DesktopEvent): void => listener(event);
    ipcRenderer.on(IPC.event, forward);
    return () => void ipcRenderer.removeListener(IPC.event, forward);
  },
  chooseFiles: (filters) => ipcRenderer.invoke(IPC.chooseFiles, filters),
  chooseFolder: () => ipcRenderer.invoke(IPC.chooseFolder),
  chooseSavePath: (suggestedName) => ipcRenderer.invoke(IPC.chooseSavePath, suggestedName),
  pathOf: (file) => webUtils.getPathForFile(file),
  present: (presentation) => ipcRenderer.invoke(IPC.present, presentation),
};

contextBridge.exposeInMainWorld('sitedeckDesktop', bridge);
