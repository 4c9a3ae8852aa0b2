import { contextBridge, ipcRenderer } from 'electron';
import { Channel } from '../src/protocol/channels';
import { BRIDGE_NAME, type Bridge } from './bridge';

const bridge: Bridge = {
  send: (message) => ipcRenderer.send(Channel.MESSAGE, message),
  onFrame(listener) {
    // The event stays here, since it would hand the page all of `ipcRenderer`.
    ipcRenderer.on(Channel.FRAME, (_event, encoded: Uint8Array) => listener(encoded));
  },
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
