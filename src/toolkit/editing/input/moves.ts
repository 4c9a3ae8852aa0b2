import { type Direction, indentationAt, stepGrapheme } from '../boundaries';
import { lineSpan, type StyledTextContent, textOf } from '../content/styled-text-content';
import type { Editor } from '../editor';
import { caretAt, isCaret, type Selection, spanOf } from '../selection';
import type { MoveName } from '../st';
import { FAR } from '../view/geometry';
import type { TextView } from '../view/text-view';
import type { Words } from './words';

/** How far from a caret a right-to-left letter is looked for. */
const MIXED_REACH = 256;

/** What an action works on. */
export interface Target {
  readonly editor: Editor;
  readonly view: TextView;
  readonly words: Words;
}

/** Gives the caret that a selection's head goes to. */
export type Move = (target: Target, selection: Selection, selecting: boolean) => Selection;

const edgeOfText = (content: StyledTextContent, direction: Direction): Selection =>
  caretAt(direction < 0 ? 0 : content.getCharCount());

/** A move without Shift sets out from the side of the selection that it goes towards. */
function leadingEdge(selection: Selection, direction: Direction): Selection {
  const { start, end } = spanOf(selection);
  return isCaret(selection) ? selection : caretAt(direction < 0 ? start : end);
}

/** In the order of the text, as deleting goes. */
export const byGrapheme =
  (direction: Direction): Move =>
  ({ editor }, selection, selecting) =>
    selecting || isCaret(selection)
      ? caretAt(stepGrapheme(editor.content, selection.head, direction))
      : leadingEdge(selection, direction);

/** As the eye sees it, where a row has both directions. */
const byColumn =
  (direction: Direction): Move =>
  (target, selection, selecting) =>
    ((selecting || isCaret(selection)) && mayBeMixed(target, selection)
      ? target.view.geometry.stepVisually(selection, direction)
      : null) ?? byGrapheme(direction)(target, selection, selecting);

/** Spares a layout for each of many carets in plain text. */
function mayBeMixed({ editor: { content }, view }: Target, { head }: Selection): boolean {
  if (view.options.echo) return false;
  const near = { start: Math.max(0, head - MIXED_REACH), end: Math.min(content.getCharCount(), head + MIXED_REACH) };
  return view.lines.look.rightToLeft || /[\u0590-\uffff]/.test(textOf(content, near));
}

/** A caret that a move took into a fold goes on to its other side. */
export function pastFolds({ editor: { content }, view: { lines } }: Target, from: number, caret: Selection): Selection {
  const line = content.getLineAtOffset(caret.head);
  if (!lines.isHidden(line)) return caret;
  const next = lines.shownAfter(line);
  const goesOn = caret.head > from && next < content.getLineCount();
  return caretAt(goesOn ? content.getOffsetAtLine(next) : lineSpan(content, lines.shownLineOf(line)).end);
}

/** The words of a password are secret too. */
const byWord =
  (direction: Direction): Move =>
  ({ editor: { content }, view, words }, { head }) =>
    view.options.echo ? edgeOfText(content, direction) : caretAt(words.step(content, head, direction));

const byRow =
  (direction: Direction): Move =>
  ({ view }, selection, selecting) =>
    view.geometry.stepRows(selecting ? selection : leadingEdge(selection, direction), direction);

const byPage =
  (direction: Direction): Move =>
  ({ view }, selection) =>
    view.geometry.stepRows(selection, direction * view.viewport.pageRows);

const toRowStart: Move = ({ view }, selection) => caretAt(view.geometry.rowSpanOf(selection).start);

const toIndentation: Move = (target, selection) => {
  const { head } = selection;
  const { start, end } = indentationAt(target.editor.content, head);
  const rowStart = toRowStart(target, selection, false);
  if (rowStart.head > start && rowStart.head !== head) return rowStart;
  return caretAt(head === end ? start : end);
};

const toWindowEdge =
  (direction: Direction): Move =>
  ({ view: { geometry, viewport } }) => {
    const { area, rowHeight } = viewport.metrics;
    // These lie within the first and the last row that show whole.
    const y = direction < 0 ? area.y + rowHeight - 0.5 : area.y + area.height - rowHeight + 0.5;
    return geometry.caretAt({ ...geometry.placeAt(0, y), x: direction * FAR });
  };

export const MOVES: Readonly<Record<MoveName, Move>> = {
  COLUMN_PREVIOUS: byColumn(-1),
  COLUMN_NEXT: byColumn(1),
  WORD_PREVIOUS: byWord(-1),
  WORD_NEXT: byWord(1),
  LINE_UP: byRow(-1),
  LINE_DOWN: byRow(1),
  PAGE_UP: byPage(-1),
  PAGE_DOWN: byPage(1),
  LINE_START: toRowStart,
  LINE_HOME: toIndentation,
  LINE_END: ({ view }, selection) => ({ ...caretAt(view.geometry.rowSpanOf(selection).end), atRowEnd: true }),
  TEXT_START: ({ editor }) => edgeOfText(editor.content, -1),
  TEXT_END: ({ editor }) => edgeOfText(editor.content, 1),
  WINDOW_START: toWindowEdge(-1),
  WINDOW_END: toWindowEdge(1),
};
