import { fileURLToPath, pathToFileURL } from 'node:url';

/** What a server calls a file. */
export function uriOf(path: string): string {
  return pathToFileURL(path).href;
}

/** The file that a server means, or null if it means something else. */
export function pathOf(uri: string): string | null {
  try {
    return fileURLToPath(uri).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  } catch {
    return null;
  }
}
