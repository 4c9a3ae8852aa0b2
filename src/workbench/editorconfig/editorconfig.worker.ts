import { parseFromFilesSync, type ProcessedFileConfig, type Props } from 'editorconfig';
import { serve } from '../frame/workers';

/** A section, a property, a comment or nothing. */
const WELL_FORMED = /^(\[.+\]|[^=[#;][^=]*=.*|[#;].*|)$/;

/** The text of one `.editorconfig`. */
export interface ConfigText {
  readonly name: string;
  readonly text: string;
}

/** A line that means nothing. It counts from 1. */
export interface Mistake {
  readonly name: string;
  readonly line: number;
}

const api = {
  /** The properties of a file from the configs of its folders, the nearest first; and the first mistake of each that counts. */
  resolve(path: string, configs: readonly ConfigText[]): { properties: Props; mistakes: Mistake[] } {
    const mistakes: Mistake[] = [];
    const files = configs.map(({ name, text }) => {
      const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
      const wrong = lines.findIndex((line) => !WELL_FORMED.test(line));
      if (wrong >= 0) mistakes.push({ name, line: wrong + 1 });
      // The parser would stop at such a line without a word.
      return { name, contents: Buffer.from(lines.filter((line) => WELL_FORMED.test(line)).join('\n')) };
    });
    const cache = new Map<string, ProcessedFileConfig>();
    const properties = parseFromFilesSync(path, files, { cache, unset: true });
    return { properties, mistakes: mistakes.filter(({ name }) => cache.has(name)) };
  },
};

/** Matches a file against the sections of its configs. A pattern from a stranger's project may take for ever. */
export type EditorConfigApi = typeof api;

serve(api);
