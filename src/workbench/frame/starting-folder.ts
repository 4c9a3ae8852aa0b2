import { homedir } from 'node:os';
import { dirname } from 'node:path';
import type { Workbench } from './workbench';

/** Where a file dialog starts: beside the active file, in the open folder, or at home. */
export function startingFolder({ editors, folder }: Workbench): string {
  const path = editors.active?.path;
  return path ? dirname(path) : (folder ?? homedir());
}
