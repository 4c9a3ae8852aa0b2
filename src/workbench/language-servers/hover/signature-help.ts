import type { TextEditor } from '../../text-editor/text-editor';
import { about, askAbout, quietly } from '../client/asking';
import type { Context } from '../context';
import { anchorAt, type EditorEvents } from '../parts/editor-events';
import { InfoPopup, WIDEST_INFO } from '../parts/info-popup';
import { Latest } from '../parts/latest';

const PAUSE_MS = 100;
/** The signature and the first thing said of it. More would hide the code. */
const MOST_PASSAGES = 2;

/** Shows the parameters of the call that is being typed, until the caret leaves it. */
export class SignatureHelp {
  readonly #context: Context;
  readonly #editor: TextEditor;
  readonly #work: Latest;
  #popup: InfoPopup | null = null;
  #isWanted = false;

  constructor(context: Context, editor: TextEditor, events: EditorEvents) {
    this.#context = context;
    this.#editor = editor;
    this.#work = new Latest(context.workbench.display);
    events.left.listen(() => this.close());
    events.moved.listen((typed) => {
      const provider = context.servers.serverOf(editor.document)?.capabilities.signatureHelpProvider;
      if (this.#isWanted || typed.some((each) => provider?.triggerCharacters?.includes(each))) void this.show(PAUSE_MS);
    });
  }

  get isShowing(): boolean {
    return this.#popup !== null;
  }

  show(pauseMs = 0): Promise<void> {
    this.#isWanted = true;
    return this.#work.run((signal) => this.#ask(signal), pauseMs);
  }

  close(): void {
    this.#work.cancel();
    this.#popup?.dispose();
    this.#popup = null;
    this.#isWanted = false;
  }

  async #ask(signal: AbortSignal): Promise<void> {
    const { text, document } = this.#editor;
    const server = this.#context.servers.serverOf(document);
    if (!server) return this.close();
    const params = about(document, text.getCaretOffset());
    const answer = await quietly(askAbout(server, document, ['textDocument/signatureHelp', params], signal));
    if (signal.aborted || !answer) return;
    if (answer.items.length === 0) return this.close();
    this.#popup?.dispose();
    const passages = answer.items.slice(0, MOST_PASSAGES);
    this.#popup = new InfoPopup(this.#context.workbench, this.#editor, 'Parameters', passages);
    this.#popup.placeAt(text, anchorAt(text, text.getCaretOffset()), 'above', 0, WIDEST_INFO);
  }
}
