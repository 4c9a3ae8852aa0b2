// All that differs between the current Electron and Electron 25, on which the tests also run.
import { clipboard } from 'electron';

// The clipboard's methods return promises now, and used to return their results.

export async function readClipboardText(): Promise<string> {
  return await clipboard.readText();
}

export async function writeClipboardText(text: string): Promise<void> {
  await clipboard.writeText(text);
}
