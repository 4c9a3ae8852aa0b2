import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

let root: string | undefined;

/** The folder that holds `assets/`, whether this code runs from the sources or from a bundle. */
export function packageRoot(): string {
  for (let folder = __dirname; root === undefined; folder = dirname(folder)) {
    if (existsSync(join(folder, 'assets', 'fonts'))) root = folder;
    else if (dirname(folder) === folder) throw new Error(`Mullion's assets/fonts is in no folder above ${__dirname}`);
  }
  return root;
}
