import { basename, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { TextDocument } from '../documents/text-document';
import { asList } from '../frame/json';
import { SettingTypes } from '../frame/settings/setting-type';
import { Signal } from '../frame/signal';
import type { Workbench } from '../frame/workbench';
import { languageOf, LANGUAGES } from '../languages/languages';

/** The user's choices are remembered for this many documents. */
const KEPT_CHOICES = 200;
const FIRST_LINE_LENGTH = 200;
const STATE_KEY = 'chosenLanguages';

interface Association {
  readonly language: string;
  readonly matches: (path: string) => boolean;
}

const keyOf = (document: TextDocument): string => document.path ?? document.key ?? '';
const isLanguage = (id: unknown): id is string => LANGUAGES.some((language) => language.id === id);

/** A glob with a slash may start in any folder. One without is for the name alone. The longest goes first. */
async function compile(globs: Readonly<Record<string, string>>): Promise<Association[]> {
  const entries = Object.entries(globs).filter(([glob]) => glob !== '');
  if (entries.length === 0) return [];
  const { default: picomatch } = await import('picomatch');
  return entries
    .sort(([a], [b]) => b.length - a.length)
    .map(([glob, language]) => {
      const isMatch = picomatch([glob, `**/${glob}`], { dot: true, nocase: true });
      return { language, matches: (path) => isMatch(glob.includes('/') ? path.replaceAll(sep, '/') : basename(path)) };
    });
}

/** Says what language a document is in: as the user chose, or as `files.associations` says, or as it looks. */
export class LanguageFinder {
  /** The answer may be another, for any document. */
  readonly changed = new Signal();
  readonly #workbench: Workbench;
  #associations: Association[] = [];

  constructor(workbench: Workbench) {
    this.#workbench = workbench;
    const setting = workbench.settings.define({
      id: 'files.associations',
      description: 'The languages of files, by globs: { "*.tpl": "html" }.',
      default: {},
      type: SettingTypes.mapOf({ expected: 'the id of a language, such as "python"', accepts: isLanguage }),
    });
    const use = async (globs: typeof setting.value): Promise<void> => {
      const associations = await compile(globs);
      if (!isDeepStrictEqual(globs, setting.value)) return;
      this.#associations = associations;
      this.changed.emit();
    };
    setting.watch((globs) => void use(globs).catch((error) => workbench.report(error)));
  }

  /** The id of a document's language. */
  languageOf(document: TextDocument): string {
    return this.#choices.get(keyOf(document)) ?? this.detect(document);
  }

  /** The id of the language that a document has unless the user chooses one. */
  detect({ path, content }: TextDocument): string {
    const associated = path === null ? undefined : this.#associations.find(({ matches }) => matches(path));
    const [firstLine] = content.getTextRange(0, Math.min(FIRST_LINE_LENGTH, content.getCharCount())).split(/[\r\n]/, 1);
    return associated?.language ?? languageOf(path ?? undefined, firstLine).id;
  }

  /** Remembers the user's choice for a document. Null takes it back. */
  choose(document: TextDocument, language: string | null): void {
    const choices = this.#choices;
    choices.delete(keyOf(document));
    if (language !== null) choices.set(keyOf(document), language);
    this.#workbench.state.set({ [STATE_KEY]: [...choices].slice(-KEPT_CHOICES) });
    this.changed.emit();
  }

  get #choices(): Map<string, string> {
    const stored = asList(this.#workbench.state.get(STATE_KEY)).map(asList);
    return new Map(stored.flatMap(([key, id]) => (isLanguage(id) ? [[String(key), id]] : [])));
  }
}
