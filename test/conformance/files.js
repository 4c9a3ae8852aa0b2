// Where scenario files, their transcripts and their pictures are.
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Every scenario file in this folder. */
export function scenarioFiles() {
  return ['cairo', 'gtk', 'swt'].flatMap((suite) => {
    const folder = join(import.meta.dirname, suite);
    return readdirSync(folder)
      .filter((name) => name.endsWith('.js'))
      .map((name) => join(folder, name));
  });
}

/** The library that a file is about, which is the name of its folder. */
export const suiteOf = (file) => basename(dirname(file));
export const titleOf = (file) => `${suiteOf(file)}/${basename(file)}`;
export const transcriptOf = (file) => file.replace(/\.js$/, '.txt');
export const picturesOf = (file) => join(dirname(file), 'pictures');
