/** A label without its ampersands. */
export interface Mnemonic {
  /** What is shown. */
  readonly text: string;
  /** Where in `text` the marked character is, or -1. */
  readonly index: number;
  /** The marked character in lower case, or ''. */
  readonly character: string;
}

/**
 * Reads a label such as `Save &As`. The first single ampersand marks the character after it, and two stand for one.
 * An ampersand before white space or at the end marks nothing and stays, so `Find & Replace` shows as it is written.
 */
export function parseMnemonic(label: string): Mnemonic {
  let index = -1;
  let character = '';
  const text = label.replace(/&(\S)/gu, (_match, marked: string, at: number) => {
    if (marked !== '&' && index < 0) {
      index = label.slice(0, at).replaceAll('&&', '&').length;
      character = marked.toLowerCase();
    }
    return marked;
  });
  return { text, index, character };
}
