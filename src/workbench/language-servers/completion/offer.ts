import type { TextEdit } from 'mullion';
import type { TextDocument } from '../../documents/text-document';
import { type Span, textOf } from '../../text-editor/text-lines';
import { about, quietly } from '../client/asking';
import { toSpan } from '../client/positions';
import type { Server } from '../client/server';
import type { Suggestion } from '../connection/answers';
import { withLineEnds } from '../edits/text-edits';
import { nameAt } from '../parts/places';
import { Drift } from './drift';
import { type Match, matchSuggestions } from './matching';

/** Why suggestions are asked for, as the protocol says it. */
export interface Trigger {
  readonly triggerKind: 1 | 2 | 3;
  readonly triggerCharacter?: string;
}

/** The suggestions for one word. They stay good while it is typed on. */
export class Offer {
  suggestions: readonly Suggestion[] = [];
  /** Set if typing on may bring others. */
  isPartial = false;
  /** Set if the text changed before the question could be sent, so that it was not. */
  isOvertaken = false;
  readonly #document: TextDocument;
  readonly #drift: Drift;
  /** From the word's start to the caret, as they were at first. */
  readonly #word: Span;
  readonly #resolved = new Map<Suggestion, Suggestion>();
  #server: Server | undefined;

  constructor(document: TextDocument, caret: number) {
    this.#document = document;
    this.#drift = new Drift(document.content);
    this.#word = { start: nameAt(document.content, caret).start, end: caret };
  }

  /** Where the word starts now. */
  get start(): number {
    return this.#drift.follow(this.#word).start;
  }

  /** Whether a caret is still at the end of what was typed of the word. */
  holds(caret: number): boolean {
    const { start, end } = this.#drift.follow(this.#word);
    const isErased = start === end && this.#word.start < this.#word.end;
    return caret === end && !isErased && nameAt(this.#document.content, caret).start === start;
  }

  /** Whether the text has changed since the offer was made. */
  get isTypedOn(): boolean {
    return this.#drift.hasMoved;
  }

  /** Whether less of the word is left than was asked about. */
  get isShortened(): boolean {
    const { start, end } = this.#drift.follow(this.#word);
    return end - start < this.#word.end - this.#word.start;
  }

  /** It must be called before the text changes. */
  async ask(server: Server, context: Trigger, signal: AbortSignal): Promise<void> {
    const params = { ...about(this.#document, this.#word.end), context };
    // The places in the answer must be those of the text as it is now.
    const isDue = (): boolean => !(this.isOvertaken = this.isTypedOn);
    const answer = await quietly(server.request('textDocument/completion', params, signal, isDue));
    this.#server = server;
    this.suggestions = answer?.items ?? [];
    this.isPartial = answer?.isPartial ?? false;
  }

  match(caret: number): Match[] {
    const typed = new Map<number | undefined, string>();
    return matchSuggestions(this.suggestions, (suggestion) => {
      const key = suggestion.range?.start.character;
      if (!typed.has(key))
        typed.set(key, textOf(this.#document.content, { start: this.replacedBy(suggestion).start, end: caret }));
      return typed.get(key)!;
    });
  }

  /** What a suggestion would replace now. That includes all that was typed. */
  replacedBy({ range }: Suggestion): Span {
    const { start, end } = range ? toSpan(this.#drift.origin, range) : this.#word;
    return this.#drift.follow({ start: Math.min(start, this.#word.end), end: Math.max(end, this.#word.end) });
  }

  /** A suggestion with all that the server has to add, if that has come. */
  resolved(suggestion: Suggestion): Suggestion | undefined {
    return suggestion.json === undefined ? suggestion : this.#resolved.get(suggestion);
  }

  async resolve(suggestion: Suggestion, signal: AbortSignal): Promise<Suggestion> {
    const known = this.resolved(suggestion);
    if (known || !this.#server) return known ?? suggestion;
    const item = JSON.parse(suggestion.json!) as object;
    const resolved = (await quietly(this.#server.request('completionItem/resolve', item, signal)))?.items[0];
    if (resolved) this.#resolved.set(suggestion, resolved);
    return resolved ?? suggestion;
  }

  /** A suggestion's edits elsewhere, where they belong now. */
  editsOf({ edits = [] }: Suggestion): TextEdit[] {
    return edits.map(({ range, newText }) => {
      const old = toSpan(this.#drift.origin, range);
      const { start, end } = this.#drift.follow(old);
      return { start, end: old.start === old.end ? start : end, text: withLineEnds(this.#document.content, newText) };
    });
  }

  end(): void {
    this.#drift.end();
  }
}
