import { BoxLayout, Clipboard, type Composite, type Picture, type ScrollBar, TextTransfer } from 'mullion';
import { basename } from 'node:path';
import { documentsOf } from '../../documents/documents';
import type { TextDocument } from '../../documents/text-document';
import { fileIconOf } from '../../files/file-icons';
import { addContextMenu } from '../../frame/commands/menus';
import type { Editor, EditorFactory, EditorInput, Position } from '../../frame/editor';
import { asNumber, asRecord, type Json } from '../../frame/json';
import { containsFocus, createBox, expanding } from '../../frame/parts';
import { followMove } from '../../frame/paths';
import { Signal } from '../../frame/signal';
import { languageOf } from '../../languages/languages';
import { highlighterOf } from '../../languages/syntax';
import { Notice } from '../notice';
import { DIFF_KIND } from '../open';
import type { Refresher } from '../refresher';
import type { Repository } from '../repository/repository';
import type { SourceControl } from '../source-control';
import type { Alignment } from './compare';
import { DiffSide } from './diff-side';
import { comparerOf, follow } from './following';
import { changeSteppers, stepAmong } from './steppers';
import { isLink, readDocument, readStored, readWorkingFile, type Version } from './versions';

const KEY = /^(unstaged|staged|[0-9a-f]{40,64})$/;

/** Keeps two bars at one position, as far as each can go. */
function link(one: ScrollBar | null, other: ScrollBar | null): void {
  const adjustments = [one, other].flatMap((bar) => bar?.getAdjustment() ?? []);
  let isFollowing = false;
  for (const leader of adjustments)
    leader.addListener((previous) => {
      if (isFollowing || previous === leader.value) return;
      isFollowing = true;
      for (const each of adjustments) each.value = leader.value;
      isFollowing = false;
    });
}

function remarkOn({ starts, isCoarse }: Alignment, before: Version, after: Version): string | undefined {
  if (isCoarse) return 'There are too many changes to tell apart, so some lines are marked that have not changed.';
  if (starts.length > 0) return undefined;
  if (before.text === undefined) return 'This file does not exist.';
  return before.text === after.text ? 'The text is the same on both sides.' : 'Only the line ends differ.';
}

/** Two versions of a file side by side. It follows the index, the file, and the file's unsaved changes. */
class DiffEditor implements Editor {
  readonly control: Composite;
  readonly changed = new Signal();
  readonly #source: SourceControl;
  readonly #notice: Notice;
  readonly #box: Composite;
  readonly #sides: readonly [DiffSide, DiffSide];
  readonly #refresher: Refresher;
  /** The name that the file had before a commit. */
  readonly #from: string | undefined;
  /** Where the user was when the editor was stored. It is undefined for a new one, and null once it has been used. */
  #awaited: { row: number; top: number } | null | undefined;
  #versions: readonly Version[] = [];
  #starts: readonly number[] = [];
  #remark: string | undefined;
  #document: TextDocument | undefined;

  constructor(
    parent: Composite,
    source: SourceControl,
    public path: string,
    readonly key: string,
    state: unknown,
  ) {
    const { workbench } = (this.#source = source);
    const { from, row, top } = asRecord(state);
    this.#from = typeof from === 'string' ? from : undefined;
    this.#awaited =
      row === undefined
        ? undefined
        : { row: Math.floor(asNumber(row, 0, 0, Infinity)), top: asNumber(top, 0, 0, Infinity) };
    this.control = createBox(parent, 'vertical', 'git-diff');
    this.#notice = new Notice(this.control, workbench);
    this.#notice.show(null);
    this.#box = expanding(createBox(this.control, 'horizontal', 'git-sides'));
    this.#box.setLayout(new BoxLayout({ homogeneous: true, spacing: this.#box.getStyleContext().style.spacing }));
    const [before, after] = (this.#sides = [new DiffSide(this.#box, 'before'), new DiffSide(this.#box, 'after')]);
    link(before.text.getVerticalBar(), after.text.getVerticalBar());
    link(before.text.getHorizontalBar(), after.text.getHorizontalBar());
    for (const { text } of this.#sides) {
      workbench.commands.setScope(text, DIFF_KIND);
      addContextMenu(text, DIFF_KIND, workbench.commands);
    }
    changeSteppers.set(this, { kind: DIFF_KIND, step: (direction) => this.#step(direction), copy: () => this.#copy() });

    this.#refresher = follow(source, this.control, () => this.#update());
    const documents = documentsOf(workbench);
    const stops = [
      documents.opened.listen(this.#updateSoon),
      documents.closed.listen(this.#updateSoon),
      workbench.fileMoved.listen((move) => {
        if (key === 'unstaged') this.path = followMove(this.path, move);
        this.changed.emit();
      }),
      () => this.#document?.content.removeChangeListener(this.#updateSoon),
    ];
    this.control.addDisposeListener(() => stops.forEach((stop) => stop()));
  }

  get title(): string {
    return `${basename(this.path)} (${this.#captions[1]})`;
  }

  get icon(): Picture {
    return fileIconOf(this.path);
  }

  get caret(): Position {
    return { line: this.#sides[1].lineAt(this.#focused.row), column: 1 };
  }

  getState(): Json {
    const place =
      this.#awaited === null ? { row: this.#focused.row, top: this.#focused.text.getTopIndex() } : this.#awaited;
    return { from: this.#from, ...place };
  }

  get #focused(): DiffSide {
    return this.#sides[this.#sides[0].text.isFocusControl() ? 0 : 1];
  }

  get #captions(): [string, string] {
    if (this.key === 'unstaged') return ['Index', 'Working Tree'];
    return this.key === 'staged' ? ['HEAD', 'Index'] : [`Before ${this.key.slice(0, 7)}`, this.key.slice(0, 7)];
  }

  readonly #updateSoon = (): void => this.#refresher.soon();

  #step(direction: 1 | -1): void {
    const row = stepAmong(this.#starts, this.#focused.row, direction);
    if (row === undefined) return;
    for (const side of this.#sides) side.goTo(row);
  }

  async #copy(): Promise<void> {
    const text = this.#focused.selectedText;
    if (text === '') return;
    const clipboard = new Clipboard(this.control.getDisplay());
    await clipboard.setContents([text], [TextTransfer.getInstance()]).finally(() => clipboard.dispose());
  }

  async #readWorking(): Promise<Version> {
    const document = (await isLink(this.path)) ? undefined : documentsOf(this.#source.workbench).find(this.path);
    this.#document?.content.removeChangeListener(this.#updateSoon);
    this.#document = document;
    if (!this.control.isDisposed()) document?.content.addChangeListener(this.#updateSoon);
    const isCurrent = document && !document.isLoading && (document.isDirty || !document.isMissing);
    return isCurrent ? readDocument(document) : readWorkingFile(this.path);
  }

  async #read({ git, status }: Repository, name: string, from: string): Promise<[Version, Version]> {
    const [{ key }, [before, after]] = [this, this.#versions];
    if (key === 'unstaged') {
      const working = await this.#readWorking();
      // During a conflict the index has several versions, of which the second is that of the present branch.
      const revision = status.find('conflicts', name) ? ':2' : ':0';
      return [
        await readStored(git, { revision, name, asCheckedOut: true, encoding: this.#document?.encoding }, before),
        working,
      ];
    }
    const [older, newer] = key === 'staged' ? ['HEAD', ':0'] : [`${key}^`, key];
    return Promise.all([
      readStored(git, { revision: older, name: from }, before),
      readStored(git, { revision: newer, name }, after),
    ]);
  }

  async #update(): Promise<void> {
    const { repository, absence, workbench } = this.#source;
    const name = repository?.nameOf(this.path);
    if (!repository || !name)
      return this.#present(false, repository ? { sentence: 'This file is not in the repository.' } : absence);
    const from = (this.key === 'staged' ? repository.status.find('staged', name)?.from : this.#from) ?? name;
    const versions = await this.#read(repository, name, from);
    const [before, after] = versions;
    const problem = before.problem ?? after.problem;
    if (problem) return this.#present(false, { sentence: problem });
    if (versions.some(({ text }, index) => this.#versions.length === 0 || text !== this.#versions[index]?.text)) {
      const alignment = await comparerOf(workbench).align(before.text ?? null, after.text ?? null);
      if (this.control.isDisposed()) return;
      this.#sides[0].show(alignment.before);
      this.#sides[1].show(alignment.after);
      [this.#starts, this.#remark] = [alignment.starts, remarkOn(alignment, before, after)];
    }
    this.#versions = versions;
    if (this.control.isDisposed()) return;
    for (const [index, side] of this.#sides.entries()) {
      const detail = versions[index]?.text === undefined ? 'no file' : index === 0 ? from : name;
      side.setCaption(basename(name), `${this.#captions[index]}: ${detail}`);
    }
    this.#present(true, this.#remark ? { sentence: this.#remark } : null);
    if (this.#awaited !== null) this.#arrive();
  }

  #present(hasSides: boolean, notice: Parameters<Notice['show']>[0]): void {
    if (this.control.isDisposed()) return;
    const hadFocus = containsFocus(this.control);
    this.#box.setVisible(hasSides);
    this.#notice.show(notice);
    if (hadFocus && !containsFocus(this.control)) this.control.setFocus();
  }

  /** The first time that there is a text: colours it, and goes to where the user was or else to the first change. */
  #arrive(): void {
    const [place, [before, after]] = [this.#awaited, this.#sides];
    this.#awaited = null;
    const { id } = languageOf(this.path, after.text.getLine(0).slice(0, 200));
    this.control.layout(true, true);
    for (const side of this.#sides) {
      highlighterOf(this.#source.workbench).colour(side.text, id);
      side.goTo(place?.row ?? this.#starts[0] ?? 0);
      if (place) side.text.setTopIndex(place.top);
    }
    if (before.text.isFocusControl()) after.text.setFocus();
  }
}

/** Makes the editor for an input, or null if that is damaged. */
export function openDiffEditor(source: SourceControl, { path, key = '', state }: EditorInput): EditorFactory | null {
  return path !== null && KEY.test(key) ? (parent) => new DiffEditor(parent, source, path, key, state) : null;
}
