import { shell } from 'electron';
import type { HostPrograms } from '../../src/toolkit/core/host';
import { openOnDesktop } from '../desktop/opener';

async function openPath(path: string): Promise<void> {
  const problem = await shell.openPath(path);
  if (problem) throw new Error(problem);
}

/** On Linux, xdg-open may run for as long as the user's program does, so it is started apart and not waited for. */
export const electronPrograms: HostPrograms = {
  openAddress: (address) => (process.platform === 'linux' ? openOnDesktop(address) : shell.openExternal(address)),
  openFile: (path) => (process.platform === 'linux' ? openOnDesktop(path) : openPath(path)),
  reveal: (path) => Promise.resolve(shell.showItemInFolder(path)),
  trash: (path) => shell.trashItem(path),
};
