import { syntaxOf } from '../../languages/syntax';
import type { TextEditor } from '../../text-editor/text-editor';
import { textOf } from '../../text-editor/text-lines';
import type { Suggestion } from '../connection/answers';
import type { Context } from '../context';
import type { EditorEvents } from '../parts/editor-events';
import { Latest } from '../parts/latest';
import { WORD_CHARACTER, nameAt } from '../parts/places';
import { insertSuggestion, withoutOverlaps } from './insertion';
import { wordsAround } from './matching';
import { Offer, type Trigger } from './offer';
import { SuggestionPopup } from './suggestion-popup';
import { TabStops } from './tab-stops';

/** Details wait for the arrows to rest. */
const DETAILS_AFTER_MS = 60;
/** An import that came later than this would be a surprise. */
const IMPORT_WITHIN_MS = 5000;
/** Here Enter starts a line far more often than it finishes a word. */
const PROSE = ['plaintext', 'markdown', 'log', 'git-commit'];
const [INVOKED, BY_CHARACTER, AGAIN] = [1, 2, 3] as const;

/** Suggests completions in one editor. */
export class Completion {
  readonly stops: TabStops;
  readonly #context: Context;
  readonly #editor: TextEditor;
  readonly #asking: Latest;
  readonly #detailing: Latest;
  #shown: Offer | null = null;
  #awaited: Offer | null = null;
  #popup: SuggestionPopup | null = null;

  constructor(context: Context, editor: TextEditor, events: EditorEvents) {
    this.#context = context;
    this.#editor = editor;
    this.#asking = new Latest(context.workbench.display);
    this.#detailing = new Latest(context.workbench.display);
    this.stops = new TabStops(editor, events);
    events.left.listen(() => this.close());
    events.moved.listen((typed) => this.#follow(typed.at(-1)));
  }

  get isShowing(): boolean {
    return this.#popup !== null;
  }

  /** Whether accepting would do more than leave the word as it was typed. If not, Enter starts a line. */
  get wouldChange(): boolean {
    const [offer, suggestion] = [this.#shown, this.#popup?.current];
    if (!offer || !suggestion) return false;
    const typed = textOf(this.#editor.document.content, offer.replacedBy(suggestion));
    return typed !== suggestion.text || Boolean((offer.resolved(suggestion) ?? suggestion).edits?.length);
  }

  /** Suggests at the caret, wherever that is. */
  invoke(): void {
    this.#ask({ triggerKind: INVOKED });
  }

  moveByKey(keyCode: number): void {
    this.#popup?.moveByKey(keyCode);
    this.#showDetails();
  }

  /** Inserts the current suggestion at once. An import that the server has yet to name follows. */
  accept(): void {
    const [offer, suggestion] = [this.#shown, this.#popup?.current];
    if (!offer || !suggestion || !this.#editor.text.getEditable()) return this.close();
    this.#shown = null;
    this.close();
    const known = suggestion.edits?.length ? suggestion : offer.resolved(suggestion);
    // It is asked before the insertion is sent, since the item is about the text as it is.
    const late = known ? null : offer.resolve(suggestion, AbortSignal.timeout(IMPORT_WITHIN_MS));
    const extra = known ? offer.editsOf(known) : [];
    this.stops.begin(insertSuggestion(this.#editor, suggestion, offer.replacedBy(suggestion), extra));
    void this.#finish(offer, late).catch((error) => this.#context.workbench.report(error));
  }

  close(): void {
    this.#asking.cancel();
    this.#awaited?.end();
    this.#awaited = null;
    this.#shown?.end();
    this.#shown = null;
    this.#hide();
  }

  async #finish(offer: Offer, late: Promise<Suggestion> | null): Promise<void> {
    const { text, document } = this.#editor;
    const { history } = document.content;

    try {
      const edits = late ? offer.editsOf(await late) : [];
      // There is something to redo only if the insertion was undone meanwhile.
      if (edits.length > 0 && !text.isDisposed() && !history.canRedo) text.applyEdits(withoutOverlaps(edits));
    } finally {
      offer.end();
    }
  }

  #hide(): void {
    this.#detailing.cancel();
    this.#popup?.dispose();
    this.#popup = null;
  }

  #follow(typed: string | undefined): void {
    const { text, document } = this.#editor;
    const caret = text.getCaretOffset();
    if ((this.#awaited ?? this.#shown)?.holds(caret) === false) this.close();
    if (this.#shown) this.#show();
    if (this.#awaited) return;
    if (this.#shown) return void ((this.#shown.isPartial || this.#shown.isShortened) && this.#ask(this.#again()));
    const language = document.language.value;
    if (typed === undefined || !this.#context.options.quickSuggestions.valueFor(language)) return;
    const server = this.#context.servers.serverOf(document);
    const word = textOf(document.content, { start: nameAt(document.content, caret).start, end: caret });
    if (server?.capabilities.completionProvider?.triggerCharacters?.includes(typed))
      return this.#ask({ triggerKind: BY_CHARACTER, triggerCharacter: typed });
    const isCode =
      (syntaxOf(document).kindAt(Math.max(0, caret - 1)) ?? 'code') === 'code' && !PROSE.includes(language);
    if (isCode && WORD_CHARACTER.test(typed) && /^\D/.test(word)) this.invoke();
  }

  #again(): Trigger {
    return { triggerKind: this.#shown?.isPartial ? AGAIN : INVOKED };
  }

  #ask(trigger: Trigger): void {
    const { text, document } = this.#editor;
    if (!text.getEditable()) return;
    this.#awaited?.end();
    const offer = (this.#awaited = new Offer(document, text.getCaretOffset()));
    void this.#asking.run(async (signal) => {
      const server = this.#context.servers.serverOf(document);
      const isServed = server?.health.value.is === 'running' && server.capabilities.completionProvider;
      if (isServed) await offer.ask(server, trigger, signal);
      if (!signal.aborted) this.#take(offer, trigger);
    });
  }

  #take(offer: Offer, trigger: Trigger): void {
    const { text, document } = this.#editor;
    const caret = text.getCaretOffset();
    if (!offer.holds(caret)) return this.close();
    if (offer.isOvertaken && trigger.triggerKind !== BY_CHARACTER) return this.#ask(trigger);
    if (offer.suggestions.length === 0 && trigger.triggerKind === INVOKED)
      offer.suggestions = wordsAround(document.content, caret);
    this.#shown?.end();
    [this.#shown, this.#awaited] = [offer, null];
    if (offer.suggestions.length > 0) return offer.isTypedOn ? this.#follow(undefined) : this.#show();
    this.close();
    // A character such as a blank seldom has suggestions, and the word after it must be asked about anew.
    if (offer.isTypedOn && nameAt(document.content, caret).start < caret)
      this.#follow(textOf(document.content, { start: caret - 1, end: caret }));
  }

  #show(): void {
    const offer = this.#shown!;
    const matches = offer.match(this.#editor.text.getCaretOffset());
    if (matches.length === 0) return this.#hide();
    this.#popup ??= new SuggestionPopup(this.#context.workbench, this.#editor, () => this.accept());
    this.#popup.setMatches(matches, offer.start);
    this.#showDetails();
  }

  #showDetails(): void {
    const [offer, popup, suggestion] = [this.#shown, this.#popup, this.#popup?.current];
    if (!offer || !popup || !suggestion) return;
    const known = offer.resolved(suggestion);
    popup.setDetails(known?.documentation);
    if (known) return this.#detailing.cancel();
    void this.#detailing.run(async (signal) => {
      const { documentation } = await offer.resolve(suggestion, signal);
      if (!signal.aborted) popup.setDetails(documentation);
    }, DETAILS_AFTER_MS);
  }
}
