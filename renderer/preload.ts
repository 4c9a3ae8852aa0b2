import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { Channel } from '../src/protocol/channels';
import { BRIDGE_NAME, type Bridge } from './bridge';

const bridge: Bridge = {
  send: (message) => ipcRenderer.send(Channel.MESSAGE, message),
  // Electron 25 has no `webUtils`, and its files have a `path` instead.
  pathOf: (file) =>
    (webUtils as typeof webUtils | undefined)?.getPathForFile(file) ?? (Reflect.get(file, 'path') as string),
  onFrame(listener) {
    // The event stays here, since it would hand the page all of `ipcRenderer`.
    ipcRenderer.on(Channel.FRAME, (_event, encoded: Uint8Array) => listener(encoded));
  },
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
