import type { RendererMessage } from '../src/protocol/input';

/** The name under which the preload gives the page its bridge. */
export const BRIDGE_NAME = 'mullion';

/** All that a page in Electron can do beyond a web page. */
export interface Bridge {
  readonly send: (message: RendererMessage) => void;
  /** Where a dropped file is, or an empty string for one that is on no disk. */
  readonly pathOf: (file: File) => string;
  readonly onFrame: (listener: (encoded: Uint8Array) => void) => void;
}
