/** The formats that a system's clipboard carries, and the media type of each. */
export const CLIPBOARD_TYPES = { text: 'text/plain', html: 'text/html', png: 'image/png' } as const;

export type ClipboardFormat = keyof typeof CLIPBOARD_TYPES;

export const CLIPBOARD_FORMATS = Object.keys(CLIPBOARD_TYPES) as readonly ClipboardFormat[];
