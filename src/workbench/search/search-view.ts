import { type Label, SWT, type TreePath } from 'mullion';
import { addContextMenu } from '../frame/commands/menus';
import { createLabel, expanding, literal } from '../frame/parts';
import type { ViewSite } from '../frame/views/view';
import type { Workbench } from '../frame/workbench';
import { openRow, replaceAll, replaceRow } from './actions';
import { follow } from './follow';
import { previewOf } from './hits';
import { Matcher } from './matcher';
import { parseGlobs, type Request } from './request';
import { ResultTree } from './result-tree';
import { Search } from './search';
import { SearchForm } from './search-form';
import type { SearchSettings } from './settings';
import styles from './styles.json';
import { describeSearch } from './wording';

/** A search starts once typing has paused for this long. */
const TYPING_MS = 250;
/** While results stream in, their count waits this long for the end of a batch. */
const COUNTING_MS = 250;
const STATE_KEY = 'search';

/** The form, and the results of the search that it describes. */
export class SearchView {
  readonly form: SearchForm;
  readonly tree: ResultTree;
  readonly #workbench: Workbench;
  readonly #site: ViewSite;
  readonly #settings: SearchSettings;
  readonly #summary: Label;
  /** Starting and warming up a thread costs a tenth of a large search, so one serves them all. */
  readonly #matcher = new Matcher();
  #search: Search | null = null;
  #stopFollowing: (() => void) | undefined;
  #running: Promise<void> = Promise.resolve();
  /** Set while the form has changed, and its search is yet to start. */
  #typing: NodeJS.Timeout | undefined;
  #isUpdateDue = false;
  #isReplacing = false;

  constructor(workbench: Workbench, site: ViewSite, settings: SearchSettings) {
    this.#workbench = workbench;
    this.#site = site;
    this.#settings = settings;
    workbench.display.addStyles(styles);
    this.form = new SearchForm(site.body, { submit: () => this.start(), replaceAll: () => this.replaceAll() });
    this.#summary = createLabel(site.body, '', 'search-summary', SWT.WRAP);
    this.#summary.getAccessible().setRole('status');
    this.#summary.getAccessible().setLive('polite');
    const { bar } = this.form;
    this.tree = new ResultTree(site.body, {
      previewOf: (hit) => (bar.isReplacing ? previewOf(hit, this.#search!.request.query, bar.replacement) : null),
      replace: (path) => this.replace(path).catch((error) => workbench.report(error)),
      dismiss: (path) => this.dismiss(path),
    });
    workbench.commands.setScope(expanding(this.tree), 'search.results');
    addContextMenu(this.tree, 'search.results', workbench.commands);
    // A click shows a match and leaves the keys in the list. Enter and a double click go to it.
    this.tree.addRowListener(SWT.DefaultSelection, ({ count }) => this.open({ keepsFocus: count === 1 }));

    this.#restore();
    this.form.changed.listen(() => this.#startSoon());
    bar.replacementChanged.listen(() => this.tree.redraw());
    for (const { changed } of [settings.excluded, settings.hidden, settings.limit])
      changed.listen(() => this.#search && this.#startSoon());
    workbench.folderChanged.listen(() => this.#restore());
    site.body.addDisposeListener(() => (this.#end(), this.#matcher.stop()));
  }

  /** The search whose results show. */
  get search(): Search | null {
    return this.#search;
  }

  /** Searches for what the form says, in place of any search before. Resolves once that has ended. */
  start(): Promise<void> {
    const [workbench, request] = [this.#workbench, this.#request()];
    workbench.folderState.set({ [STATE_KEY]: this.form.toJson() });
    const search = request && new Search(workbench, request, this.#matcher);
    this.#show(search);
    if (!search) return Promise.resolve();
    this.form.bar.setProblem(null);
    this.#stopFollowing = follow(workbench, search, this.#site.isShowing);
    search.results.subscribe(() => this.#updateSoon());
    search.changed.listen(() => {
      if (search.problem !== null) this.form.bar.setProblem(search.problem);
      this.#update();
    });
    return (this.#running = search.run());
  }

  /** Empties the field and the list. */
  clear(): void {
    this.form.bar.setQuery({ text: '' });
    void this.start();
    this.form.bar.focus();
  }

  /** Shows the focused row's match in its editor. */
  async open(options: { readonly keepsFocus?: boolean; readonly beside?: boolean } = {}): Promise<void> {
    const row = this.tree.current;
    if (row?.hit) await openRow(this.#workbench, this.#search!, row, options);
  }

  dismiss(path = this.tree.getCursorPath()): void {
    if (!path) return;
    const { results } = this.#search!;
    results.dismiss(results.getRow(path));
    this.#selectFocused();
  }

  /** Replaces a match, or all of a file's. */
  async replace(path: TreePath | null = this.tree.getCursorPath()): Promise<void> {
    const search = this.#search;
    if (!path || !search) return;
    const row = search.results.getRow(path);
    await this.#replaceAlone(() => replaceRow(this.#workbench, search, row, this.form.bar.replacement));
  }

  /** Replaces all that is listed, once the search has ended and the user has agreed. */
  replaceAll(): Promise<void> {
    return this.#replaceAlone(async () => {
      const ended = this.#typing || !this.#search ? this.start() : this.#running;
      const search = this.#search;
      await ended;
      if (search && search === this.#search) await replaceAll(this.#workbench, search, this.form.bar.replacement);
    });
  }

  /** A key that repeats must not replace again what is still being replaced. */
  async #replaceAlone(replace: () => Promise<void>): Promise<void> {
    if (this.#isReplacing) return;
    this.#isReplacing = true;
    await replace().finally(() => (this.#isReplacing = false));
    this.#selectFocused();
  }

  /** The focus of a row that goes passes to a neighbour, but its selection does not. */
  #selectFocused(): void {
    const path = this.tree.isDisposed() ? null : this.tree.getCursorPath();
    if (path) this.tree.selection.set([path]);
  }

  #request(): Request | null {
    const { folder } = this.#workbench;
    const { bar, include, exclude, usesIgnoreFiles } = this.form;
    const { hidden, excluded, limit } = this.#settings;
    if (folder === null || !bar.isSearchable) return null;
    return {
      folder,
      query: bar.query,
      include: parseGlobs(include),
      exclude: [...hidden.value, ...(usesIgnoreFiles ? excluded.value : []), ...parseGlobs(exclude)],
      usesIgnoreFiles,
      limit: limit.value,
    };
  }

  #startSoon(): void {
    if (this.#search?.state === 'running') this.#show(null);
    clearTimeout(this.#typing);
    this.#typing = setTimeout(() => void this.start(), TYPING_MS);
  }

  /** Nothing is searched until the user asks. */
  #restore(): void {
    this.form.restore(this.#workbench.folderState.get(STATE_KEY));
    this.#show(null);
  }

  #show(search: Search | null): void {
    this.#end();
    this.#search = search;
    this.tree.show(search?.results ?? null);
    this.#update();
  }

  #end(): void {
    clearTimeout(this.#typing);
    this.#stopFollowing?.();
    this.#search?.dispose();
    this.#typing = this.#stopFollowing = undefined;
  }

  #updateSoon(): void {
    if (this.#isUpdateDue || this.tree.isDisposed()) return;
    this.#isUpdateDue = true;
    this.#workbench.display.timerExec(this.#search?.state === 'running' ? COUNTING_MS : 0, () => this.#update());
  }

  #update(): void {
    this.#isUpdateDue = false;
    if (this.#summary.isDisposed()) return;
    const text = literal(this.#search ? describeSearch(this.#search) : '');
    if (text !== this.#summary.getText()) {
      this.#summary.setText(text);
      this.#summary.requestLayout();
    }
    this.#workbench.commands.refresh();
  }
}
