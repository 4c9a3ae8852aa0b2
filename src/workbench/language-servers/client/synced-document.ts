import type { ContentChangeEvent, TextContent } from 'mullion';
import type { ServerCapabilities, TextDocumentContentChangeEvent } from 'vscode-languageserver-protocol';
import { uriOf } from '../connection/uris';
import { toRange } from './positions';

/** Past either of these, the whole text is sent in place of the edits that wait. */
const [MOST_EDITS, MOST_CHARACTERS] = [200, 100_000];
const [NO_SYNC, INCREMENTAL] = [0, 2];

/** What a server wants to hear of a document. */
export interface SyncRules {
  readonly changes: 'none' | 'whole' | 'edits';
  readonly saves: 'none' | 'bare' | 'with text';
}

/** A method and its parameters. */
export type Notification = readonly [method: string, params: object];

export function syncRulesOf({ textDocumentSync: sync }: ServerCapabilities, needsWholeText = false): SyncRules {
  const { change = NO_SYNC, save } = typeof sync === 'number' ? { change: sync, save: true } : (sync ?? {});
  return {
    changes: change === NO_SYNC ? 'none' : change === INCREMENTAL && !needsWholeText ? 'edits' : 'whole',
    saves: !save ? 'none' : typeof save === 'object' && save.includeText ? 'with text' : 'bare',
  };
}

/** What a server has yet to hear of one text. That takes bounded memory, however long the server is not listening. */
export class SyncedDocument {
  readonly uri: string;
  readonly #content: TextContent;
  readonly #onChange: () => void;
  /** Null once only the whole text will do. */
  #edits: TextDocumentContentChangeEvent[] | null = [];
  #characters = 0;
  #version = 0;
  #isSaved = false;
  #isClosed = false;

  constructor(
    readonly path: string,
    readonly language: string,
    content: TextContent,
    onChange: () => void,
  ) {
    this.uri = uriOf(path);
    this.#content = content;
    this.#onChange = onChange;
    content.addChangeListener(this.#record);
  }

  /** Whether the server has heard of it at all. */
  get isKnown(): boolean {
    return this.#version > 0;
  }

  /** Whether what the server says of a version holds for the present text. */
  isCurrent(version = this.#version): boolean {
    return version === this.#version && this.#edits?.length === 0;
  }

  markSaved(): void {
    this.#isSaved = true;
  }

  close(): void {
    this.#isClosed = true;
    this.#content.removeChangeListener(this.#record);
  }

  /** The notifications that bring the server up to date. */
  takeNews({ changes, saves }: SyncRules): Notification[] {
    const [{ uri }, edits, news] = [this, this.#edits, [] as Notification[]];
    if (this.#isClosed) return this.isKnown ? [['textDocument/didClose', { textDocument: { uri } }]] : [];
    const whole = (): { text: string } => ({ text: this.#content.getText() });
    if (!this.isKnown) {
      const textDocument = { uri, languageId: this.language, version: ++this.#version, ...whole() };
      news.push(['textDocument/didOpen', { textDocument }]);
    } else if (edits?.length !== 0 && changes !== 'none') {
      const contentChanges = changes === 'edits' && edits ? edits : [whole()];
      news.push(['textDocument/didChange', { textDocument: { uri, version: ++this.#version }, contentChanges }]);
    }
    if (this.#isSaved && saves !== 'none')
      news.push(['textDocument/didSave', { textDocument: { uri }, ...(saves === 'with text' && whole()) }]);
    [this.#edits, this.#characters, this.#isSaved] = [[], 0, false];
    return news;
  }

  readonly #record = ({ cause, before, changes }: ContentChangeEvent): void => {
    for (const { text } of changes) this.#characters += text.length;
    const count = (this.#edits?.length ?? 0) + changes.length;
    if (cause === 'reset' || count > MOST_EDITS || this.#characters > MOST_CHARACTERS) this.#edits = null;
    // The last change comes first, so each one's place in the old text still holds when its turn comes.
    for (const { start, removedLength, text } of changes)
      this.#edits?.push({ range: toRange(before, { start, end: start + removedLength }), text });
    this.#onChange();
  };
}
