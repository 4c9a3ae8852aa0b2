import fuzzysort from 'fuzzysort';
import type { TextContent } from 'mullion';
import type { Suggestion } from '../connection/answers';
import { WORD_CHARACTER } from '../parts/places';

/** Ranking costs much more than sifting, so only this many are ranked. */
const MOST_RANKED = 500;
const MOST_SHOWN = 200;
/** Words are looked for this far to either side of the caret. */
const WORD_REACH = 50_000;
const WORDS = new RegExp(`${WORD_CHARACTER.source}+`, 'gu');
const TEXT_KIND = 1;

/** A suggestion that suits what is typed. */
export interface Match {
  readonly suggestion: Suggestion;
  /** The characters of its label that were typed. */
  readonly indices: readonly number[];
}

/** Whether the typed letters all come in order, the first of them where a part of the name begins. */
function suits(name: string, typed: string): boolean {
  const lower = name.toLowerCase();
  const beginsPart = (at: number): boolean =>
    at === 0 || !/[\p{L}\p{N}]/u.test(name[at - 1]!) || (name[at] !== lower[at] && name[at - 1] === lower[at - 1]);
  let at = lower.indexOf(typed[0]!);
  while (at >= 0 && !beginsPart(at)) at = lower.indexOf(typed[0]!, at + 1);
  for (let index = 1; at >= 0 && index < typed.length; index++) at = lower.indexOf(typed[index]!, at + 1);
  return at >= 0;
}

/**
 * The best first: those that are what was typed, those that start with it in its case, in any case, and then the others
 * by how well they match. Equals keep the server's order. `typedFor` gives the text that a suggestion would replace.
 */
export function matchSuggestions(all: readonly Suggestion[], typedFor: (each: Suggestion) => string): Match[] {
  const [exact, inCase, anyCase, others] = [[], [], [], []] as [Suggestion[], Suggestion[], Suggestion[], Suggestion[]];
  let [typed, lowerTyped] = ['', ''];
  for (const suggestion of all) {
    const [own, { filterText }] = [typedFor(suggestion), suggestion];
    if (own !== typed) [typed, lowerTyped] = [own, own.toLowerCase()];
    if (filterText.startsWith(typed)) (filterText === typed ? exact : inCase).push(suggestion);
    else if (filterText.slice(0, typed.length).toLowerCase() === lowerTyped) anyCase.push(suggestion);
    else if (others.length < MOST_RANKED && suits(filterText, lowerTyped)) others.push(suggestion);
  }
  const starting = exact.concat(inCase, anyCase);
  const ranked = (starting.length < MOST_SHOWN ? others : [])
    .map((suggestion) => ({
      suggestion,
      score: fuzzysort.single(typedFor(suggestion), suggestion.filterText)?.score ?? 0,
    }))
    .sort((a, b) => b.score - a.score);
  return starting
    .concat(ranked.map(({ suggestion }) => suggestion))
    .slice(0, MOST_SHOWN)
    .map((suggestion) => ({
      suggestion,
      indices: [...(fuzzysort.single(typedFor(suggestion), suggestion.label)?.indexes ?? [])],
    }));
}

/** The words around an offset but the one that it is in, the nearest first. */
export function wordsAround(content: TextContent, offset: number): Suggestion[] {
  const [from, to] = [Math.max(0, offset - WORD_REACH), Math.min(content.getCharCount(), offset + WORD_REACH)];
  const distances = new Map<string, number>();
  for (const { 0: word, index } of content.getTextRange(from, to - from).matchAll(WORDS)) {
    const distance = Math.max(from + index - offset, offset - (from + index + word.length));
    if (distance > 0 && word.length > 1 && word.length < 100 && !/^\d/.test(word))
      distances.set(word, Math.min(distance, distances.get(word) ?? Infinity));
  }
  return [...distances]
    .sort(([, a], [, b]) => a - b)
    .map(([word]) => ({ label: word, filterText: word, text: word, kind: TEXT_KIND }));
}
