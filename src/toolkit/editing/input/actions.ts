import { indentationAt, stepGrapheme } from '../boundaries';
import { lineSpanAt, textOf } from '../content/styled-text-content';
import { isCaret, spanOf } from '../selection';
import { MOVE_NAMES, type MoveName, ST } from '../st';
import type { TextClipboard } from './clipboard';
import { type Move, MOVES, type Target } from './moves';

type Action = (target: Target & { readonly clipboard: TextClipboard }) => unknown;

function moving(name: MoveName, selecting: boolean): Action {
  return (target) => {
    const { editor, view } = target;
    const moved = editor.selections.map((selection) => {
      const caret = MOVES[name](target, selection, selecting);
      return selecting ? { ...caret, anchor: selection.anchor } : caret;
    });
    const pages = Number(name === 'PAGE_DOWN') - Number(name === 'PAGE_UP');
    if (pages !== 0) scrollRows(target, pages * view.viewport.pageRows);
    view.revealCaret();
    editor.choose(moved);
  };
}

function scrollRows({ view }: Target, count: number): void {
  view.scrollBy('vertical', count * view.viewport.metrics.rowHeight);
}

/** Deletes what is selected, or else what `move` would pass. At the edge of a line, that is its terminator. */
function deleting(move: Move, atEdge: Move = move): Action {
  return (target) => {
    const { editor, view } = target;
    editor.edit(editor.selections.every(isCaret) ? 'deleting' : 'other', (selection) => {
      if (!isCaret(selection)) return { ...spanOf(selection), text: '' };
      const moved = move(target, selection, true);
      const { head } = moved.head === selection.head ? atEdge(target, selection, true) : moved;
      return { ...spanOf({ anchor: selection.head, head }), text: '' };
    });
    view.revealCaret();
  };
}

function travelling(way: 'undo' | 'redo'): Action {
  return ({ editor, view }) => {
    editor.travel(way);
    view.revealCaret();
  };
}

/** What each of `ST`'s actions does. */
export const ACTIONS: ReadonlyMap<number, Action> = new Map<number, Action>([
  ...MOVE_NAMES.flatMap((name): [number, Action][] => [
    [ST[name], moving(name, false)],
    [ST[`SELECT_${name}`], moving(name, true)],
  ]),
  [ST.SELECT_ALL, ({ editor }) => editor.choose([{ anchor: 0, head: editor.content.getCharCount() }])],
  [ST.DELETE_PREVIOUS, deleting(MOVES.COLUMN_PREVIOUS)],
  [ST.DELETE_NEXT, deleting(MOVES.COLUMN_NEXT)],
  [ST.DELETE_WORD_PREVIOUS, deleting(MOVES.WORD_PREVIOUS)],
  [ST.DELETE_WORD_NEXT, deleting(MOVES.WORD_NEXT)],
  [ST.DELETE_LINE_START, deleting(MOVES.LINE_START, MOVES.COLUMN_PREVIOUS)],
  [ST.DELETE_LINE_END, deleting(MOVES.LINE_END, MOVES.COLUMN_NEXT)],
  [ST.CUT, ({ clipboard }) => clipboard.cut()],
  [ST.COPY, ({ clipboard }) => clipboard.copy()],
  [ST.PASTE, ({ clipboard }) => clipboard.paste()],
  [ST.UNDO, travelling('undo')],
  [ST.REDO, travelling('redo')],
  [ST.SCROLL_LINE_UP, (target) => scrollRows(target, -1)],
  [ST.SCROLL_LINE_DOWN, (target) => scrollRows(target, 1)],
  [ST.TOGGLE_OVERWRITE, ({ view }) => view.configure({ overwrite: !view.options.overwrite })],
]);

/** Puts typed text in place of each selection. */
export function typeText({ editor, view }: Target, text: string): void {
  const { content } = editor;
  editor.edit('typing', (selection) => {
    const { start, end } = spanOf(selection);
    const overwrites = view.options.overwrite && start === end && end < lineSpanAt(content, end).end;
    return { start, end: overwrites ? stepGrapheme(content, end, 1) : end, text };
  });
  view.revealCaret();
}

/** Starts a new line at each selection, with `indent` as deep as the text before it. */
export function breakLine({ editor, view }: Target, indent: boolean): void {
  const { content } = editor;
  editor.edit('typing', (selection) => {
    const { start, end } = spanOf(selection);
    const blanks = indentationAt(content, start);
    const kept = indent ? textOf(content, { start: blanks.start, end: Math.min(blanks.end, start) }) : '';
    return { start, end, text: content.getLineDelimiter() + kept };
  });
  view.revealCaret();
}
