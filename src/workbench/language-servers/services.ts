import type { MarkLayer } from 'mullion';
import { documentsOf } from '../documents/documents';
import type { ViewHandle } from '../frame/views/view';
import type { Workbench } from '../frame/workbench';
import { activeTextEditor, forEachTextEditor, type TextEditor } from '../text-editor/text-editor';
import { Servers } from './client/servers';
import { ServerStatus } from './client/status';
import { Completion } from './completion/completion';
import type { Context } from './context';
import { collectProblems } from './diagnostics/collect';
import { goToProblem, markProblems, type ProblemMark } from './diagnostics/problem-marks';
import { Problems } from './diagnostics/problems';
import { showCounts } from './diagnostics/problems-view';
import { applyFileEdits, statesOf } from './edits/file-edits';
import { formatOnSave } from './edits/format';
import { Hover } from './hover/hover';
import { SignatureHelp } from './hover/signature-help';
import { find, linkDefinitions, type Search } from './navigation/go-to';
import type { ReferencesView } from './navigation/references-view';
import { EditorEvents } from './parts/editor-events';
import type { Options } from './settings';

export { createOutputEditor } from './client/status';
export { createProblemsView } from './diagnostics/problems-view';
export { format } from './edits/format';
export { quickFix } from './edits/quick-fix';
export { rename } from './edits/rename';
export { ReferencesView } from './navigation/references-view';
export { createOutlineView, pickFolderSymbols, pickSymbols } from './navigation/symbols';

/** What this feature adds to one editor. */
export interface Helpers {
  readonly editor: TextEditor;
  readonly events: EditorEvents;
  readonly marks: MarkLayer<ProblemMark>;
  readonly hover: Hover;
  readonly signature: SignatureHelp;
  readonly completion: Completion;
}

/** The feature at work. It is loaded with the first text. */
export class Services implements Context {
  readonly servers: Servers;
  readonly problems = new Problems();
  readonly status: ServerStatus;
  /** Set once the view has shown. */
  references: ReferencesView | null = null;
  readonly #views: Record<'problems' | 'references', ViewHandle>;
  readonly #helpers = new WeakMap<TextEditor, Helpers>();

  constructor(
    readonly workbench: Workbench,
    readonly options: Options,
    views: Record<'problems' | 'references', ViewHandle>,
  ) {
    this.#views = views;
    this.servers = new Servers(workbench, options, (files) =>
      applyFileEdits(workbench, files, { states: statesOf(documentsOf(workbench).all) }),
    );
    this.status = new ServerStatus(workbench, this.servers);
    collectProblems(this);
    showCounts(this, views.problems);
    formatOnSave(this);
    forEachTextEditor(workbench, (editor) => this.#attach(editor));
    this.servers.begin();
  }

  /** Those of the active editor, up to date with its last key. */
  get active(): Helpers | undefined {
    const editor = activeTextEditor(this.workbench);
    const helpers = editor ? this.#helpers.get(editor) : undefined;
    helpers?.events.catchUp();
    return helpers;
  }

  /** Goes to what is found from the caret, or lists it. */
  async find(editor: TextEditor, search: Search): Promise<void> {
    const findings = await find(this, editor, search);
    if (!findings) return;
    await this.#views.references.show();
    await this.references?.show(findings);
  }

  /** Goes to the next or the previous problem, and shows its message. */
  async goToProblem({ editor, marks }: Helpers, step: 1 | -1): Promise<void> {
    if (await goToProblem(this, editor, marks, step)) await this.active?.hover.showAtCaret('problems');
  }

  #attach(editor: TextEditor): void {
    const [events, marks] = [new EditorEvents(editor), markProblems(this, editor)];
    const hover = new Hover(this, editor, events, marks);
    const [signature, completion] = [new SignatureHelp(this, editor, events), new Completion(this, editor, events)];
    linkDefinitions(this, editor, events);
    this.#helpers.set(editor, { editor, events, marks, hover, signature, completion });
  }
}
