/** Electron's IPC channels: encoded frames go to the renderer, and its messages come back. */
export const Channel = { FRAME: 'mullion:frame', MESSAGE: 'mullion:message' } as const;
