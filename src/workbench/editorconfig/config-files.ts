import { dirname, join } from 'node:path';
import { decodeConfig } from '../files/config-text';
import { openRegular } from '../files/text-reader';
import { FileWatch } from '../files/watch-file';
import { Signal } from '../frame/signal';
import type { ConfigText } from './editorconfig.worker';

/** A larger file is no config, and is passed over. */
const LARGEST_CONFIG = 1024 * 1024;

/** Null where there is none that can be read. */
async function readConfig(path: string): Promise<string | null> {
  try {
    const { handle, stats } = await openRegular(path);
    try {
      return stats.size > LARGEST_CONFIG ? null : decodeConfig(await handle.readFile());
    } finally {
      await handle.close();
    }
  } catch {
    return null;
  }
}

/** Where the configs of a file would be, the nearest first. */
function candidatesFor(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [join(folder, '.editorconfig'), ...candidatesFor(folder)];
}

/** The `.editorconfig` files above some files, each read once and watched, also while it does not exist. */
export class ConfigFiles {
  /** One of them was written, made or deleted. */
  readonly changed = new Signal();
  readonly #entries = new Map<string, { text: Promise<string | null>; watch: FileWatch }>();

  /** Those that exist for a file, the nearest first. */
  async above(path: string): Promise<ConfigText[]> {
    const read = candidatesFor(path).map(async (name) => ({ name, text: await this.#textOf(name) }));
    return (await Promise.all(read)).filter((config): config is ConfigText => config.text !== null);
  }

  /** Stops watching all that are not above one of these files. */
  keepOnlyFor(paths: readonly string[]): void {
    const needed = new Set(paths.flatMap(candidatesFor));
    for (const [name, { watch }] of this.#entries) {
      if (needed.has(name)) continue;
      watch.close();
      this.#entries.delete(name);
    }
  }

  #textOf(name: string): Promise<string | null> {
    const known = this.#entries.get(name);
    if (known) return known.text;
    const look = async (): Promise<void> => {
      const [old, text] = [await entry.text, await readConfig(name)];
      entry.text = Promise.resolve(text);
      if (text !== old) this.changed.emit();
    };
    const entry = { text: readConfig(name), watch: new FileWatch(name, look) };
    this.#entries.set(name, entry);
    return entry.text;
  }
}
