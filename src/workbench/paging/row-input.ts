import { type KeyEvent, SWT } from 'mullion';
import { type Navigator, type Place, spanOf } from './navigator';
import type { Move, RowView } from './row-view';
import { clamp, type Row, type Span } from './rows';

/** Where a key takes the caret, and the screen with it. */
type Target = (place: Place, navigator: Navigator, extendsSelection: boolean) => Partial<Place> & { head: number };

const IS_MAC = SWT.MOD1 === SWT.COMMAND;
const WORD = IS_MAC ? SWT.ALT : SWT.CTRL;
const AUTOSCROLL_MS = 25;

const sideways =
  (direction: 1 | -1, byWord: boolean): Target =>
  (place, navigator, extendsSelection) => {
    const { start, end } = spanOf(place);
    if (start < end && !extendsSelection && !byWord) return { head: direction < 0 ? start : end };
    return { head: navigator.step(place.head, direction, byWord) };
  };
const byRow =
  (count: number): Target =>
  (place, navigator) =>
    navigator.stepRows(place, count);
const byPage =
  (direction: 1 | -1): Target =>
  (place, navigator) => {
    const count = direction * navigator.pageRows;
    const { top, shift } = navigator.scrollBy(place, count * navigator.terrain.rowHeight);
    return { top, shift, ...navigator.stepRows(place, count) };
  };
const rowStart: Target = ({ head }, navigator) => ({ head: navigator.rowOf(head).start });
const rowEnd: Target = ({ head }, navigator, extendsSelection) => {
  const row = navigator.rowOf(head);
  return { head: extendsSelection ? row.end : navigator.lastOf(row) };
};
const fileStart: Target = (_, { terrain }) => ({ head: terrain.format.first });
const fileEnd: Target = (_, { terrain }) => ({ head: terrain.size });

const TARGETS = new Map<number, Target>([
  [SWT.ARROW_LEFT, sideways(-1, false)],
  [SWT.ARROW_RIGHT, sideways(1, false)],
  [SWT.ARROW_LEFT | WORD, sideways(-1, true)],
  [SWT.ARROW_RIGHT | WORD, sideways(1, true)],
  [SWT.ARROW_UP, byRow(-1)],
  [SWT.ARROW_DOWN, byRow(1)],
  [SWT.PAGE_UP, byPage(-1)],
  [SWT.PAGE_DOWN, byPage(1)],
  [SWT.HOME, rowStart],
  [SWT.END, rowEnd],
  [SWT.HOME | SWT.MOD1, fileStart],
  [SWT.END | SWT.MOD1, fileEnd],
  [SWT.ARROW_LEFT | SWT.COMMAND, rowStart],
  [SWT.ARROW_RIGHT | SWT.COMMAND, rowEnd],
  [SWT.ARROW_UP | SWT.COMMAND, fileStart],
  [SWT.ARROW_DOWN | SWT.COMMAND, fileEnd],
]);

function moveFor({ keyCode, stateMask }: KeyEvent): Move | undefined {
  const key = keyCode | (stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT);
  const rows = Number(key === (SWT.ARROW_DOWN | SWT.CTRL)) - Number(key === (SWT.ARROW_UP | SWT.CTRL));
  if (rows !== 0) return (place, navigator) => navigator.scrollBy(place, rows * navigator.terrain.rowHeight);
  const target = TARGETS.get(key);
  const extendsSelection = (stateMask & SWT.SHIFT) !== 0;
  if (!target) return undefined;
  return (place, navigator) => {
    const moved = { ...place, goalX: undefined, ...target(place, navigator, extendsSelection) };
    return navigator.reveal({ ...moved, anchor: extendsSelection ? place.anchor : moved.head });
  };
}

/** Moves the caret by the text editor's keys. */
export function followKeys(view: RowView): void {
  view.addDefaultAction(SWT.KeyDown, (event) => {
    const move = moveFor(event);
    if (!move) return;
    event.doit = false;
    void view.move(move);
  });
}

interface Drag {
  readonly unit: 1 | 2 | 'row';
  readonly extendsSelection: boolean;
  /** What the press selected, which stays selected wherever the pointer goes. */
  origin?: Span;
  x: number;
  y: number;
}

function dragTo(view: RowView, drag: Drag): Move {
  const { area, left } = view.frame;
  const [x, y] = [clamp(drag.x - area.x, 0, area.width) + left, clamp(drag.y, 0, area.height - 1)];
  return (place, navigator) => {
    const spanAt = (row: Row): Span =>
      drag.unit === 'row'
        ? { start: row.start, end: row.next ?? row.end }
        : navigator.terrain.format.spanAt(row, row.offsetAt(x), drag.unit);
    const { start, end } = spanAt(navigator.rowAtY(place, y));
    const origin = (drag.origin ??= drag.extendsSelection
      ? { start: place.anchor, end: place.anchor }
      : { start, end });
    const [anchor, head] = start < origin.start ? [origin.end, start] : [origin.start, Math.max(origin.end, end)];
    return { ...place, anchor, head, goalX: undefined };
  };
}

/** Selects with the pointer, by characters, words or rows, and scrolls while a drag is outside the rows. */
export function followPointer(view: RowView): void {
  const display = view.getDisplay();
  let drag: Drag | null = null;
  const autoscroll = (): void => {
    if (!drag || view.isDisposed() || !view.isVisible()) return;
    const { area } = view.frame;
    const dx = drag.x - clamp(drag.x, area.x, area.x + area.width);
    const dy = drag.y - clamp(drag.y, 0, area.height);
    if (dx !== 0 || dy !== 0) {
      view.scrollSideways(dx / 2);
      const extend = dragTo(view, drag);
      void view.move((place, navigator) => extend(navigator.settle(navigator.scrollBy(place, dy / 2)), navigator));
    }
    display.timerExec(AUTOSCROLL_MS, autoscroll);
  };
  const endDrag = (): void => {
    drag = null;
    display.timerExec(-1, autoscroll);
  };
  view.addDefaultAction(SWT.MouseDown, ({ button, count, stateMask, x, y }) => {
    if (button !== 1 || (IS_MAC && stateMask & SWT.CTRL)) return;
    const unit = count > 2 || x < view.frame.area.x ? 'row' : count === 2 ? 2 : 1;
    drag = { unit, extendsSelection: (stateMask & SWT.SHIFT) !== 0, x, y };
    void view.move(dragTo(view, drag));
    display.timerExec(AUTOSCROLL_MS, autoscroll);
  });
  view.addDefaultAction(SWT.MouseMove, ({ stateMask, x, y }) => {
    if (drag && !(stateMask & SWT.BUTTON1)) endDrag();
    if (drag) void view.move(dragTo(view, Object.assign(drag, { x, y })));
  });
  view.addDefaultAction(SWT.MouseUp, endDrag);
}
