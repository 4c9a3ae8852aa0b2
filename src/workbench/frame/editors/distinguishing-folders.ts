import { basename, dirname, sep } from 'node:path';

const lastFolders = (path: string, count: number): string => dirname(path).split(sep).slice(-count).join(sep) || sep;

/** For each path whose file name another has too, as many of its last folders as tell all those apart. */
export function distinguishingFolders(paths: readonly string[]): Map<string, string> {
  const byName = new Map<string, Set<string>>();
  for (const path of paths) byName.set(basename(path), (byName.get(basename(path)) ?? new Set<string>()).add(path));
  const found = new Map<string, string>();
  for (const group of [...byName.values()].filter(({ size }) => size > 1)) {
    const namesakes = [...group];
    const deepest = Math.max(...namesakes.map((path) => path.split(sep).length));
    let count = 1;
    while (count < deepest && new Set(namesakes.map((path) => lastFolders(path, count))).size < group.size) count++;
    for (const path of namesakes) found.set(path, lastFolders(path, count));
  }
  return found;
}
