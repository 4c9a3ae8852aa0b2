/** What opens something, and what closes it. */
export type Pair = readonly [open: string, close: string];

/** What an editor needs to know of a language without parsing it. */
export interface Language {
  /** The id that VS Code and language servers know it by. */
  readonly id: string;
  /** The name that users see. */
  readonly name: string;
  /** Endings of its files' names, in lower case and with their dots. */
  readonly extensions: readonly string[];
  /** Matches the whole names of those of its files that have no such ending, or a misleading one. */
  readonly fileName?: RegExp;
  /** Other words for it, as on a Markdown fence or after `#!`. */
  readonly aliases: readonly string[];
  /** Recognises a file by its first line, where its name tells nothing. */
  readonly firstLine?: RegExp;
  /** How it writes comments, if it has any. */
  readonly comments: { readonly line?: string; readonly block?: Pair };
  /** The brackets that are matched and closed, each of one character. */
  readonly brackets: readonly Pair[];
  /** The characters that open and close a string. */
  readonly quotes: readonly string[];
  /** Matches a line that indents the next, besides one that ends in an opening bracket. */
  readonly indentAfter?: RegExp;
  /** Matches a line that goes back one level, besides one that starts with a closing bracket. */
  readonly outdentAt?: RegExp;
}
