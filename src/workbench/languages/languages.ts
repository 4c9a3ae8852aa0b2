import { basename } from 'node:path';
import type { Language } from './language';
import { LANGUAGES, PLAIN_TEXT } from './language-table';

export type { Language, Pair } from './language';
export { LANGUAGES, PLAIN_TEXT };

/** Enough of a first line to tell its language; the rest may be megabytes. */
const FIRST_LINE_LIMIT = 200;

const byId = new Map(LANGUAGES.map((language) => [language.id, language]));

/** The language with this id, or plain text if there is none. */
export function languageNamed(id: string): Language {
  return byId.get(id) ?? PLAIN_TEXT;
}

/** The language that people mean by a word such as `js`, `Python` or `bash`. */
export function languageCalled(word: string): Language | undefined {
  const key = word.toLowerCase();
  return (
    byId.get(key) ??
    LANGUAGES.find(({ name, aliases }) => name.toLowerCase() === key || aliases.includes(key)) ??
    LANGUAGES.find(({ extensions }) => extensions.includes(`.${key}`))
  );
}

/** The language of a file: by its whole name, or else its ending, or else its first line, or else plain text. */
export function languageOf(path: string | undefined, firstLine = ''): Language {
  const name = basename(path ?? '').toLowerCase();
  return (
    LANGUAGES.find(({ fileName }) => fileName?.test(name)) ??
    LANGUAGES.find(({ extensions }) => extensions.some((extension) => name.endsWith(extension))) ??
    languageOfLine(firstLine.slice(0, FIRST_LINE_LIMIT)) ??
    PLAIN_TEXT
  );
}

function languageOfLine(line: string): Language | undefined {
  if (!line.startsWith('#!')) return LANGUAGES.find(({ firstLine }) => firstLine?.test(line));
  const program = line
    .slice(2)
    .trim()
    .split(/\s+/)
    .map((word) => basename(word))
    .find((word) => word !== 'env' && !/^-|=/.test(word));
  return program ? languageCalled(program.replace(/[\d.]+$/, '')) : undefined;
}
