/** The text of a file of settings. Windows' Notepad and PowerShell write UTF-16, and always with a byte-order mark. */
export function decodeConfig(bytes: Buffer): string {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE() : 0;
  return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8').decode(bytes);
}
