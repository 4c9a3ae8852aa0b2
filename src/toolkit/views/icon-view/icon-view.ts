import type { CellArea } from '../../cells/cell-area';
import type { CellRenderer } from '../../cells/cell-renderer';
import type { Composite } from '../../core/composite';
import { checkIndex, required } from '../../core/errors';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import { SELECTION_METHODS, type SelectionListener } from '../../core/typed-listeners';
import { shortcutMaskOf } from '../shortcut-mask';
import { TypeAhead } from '../tree-view/type-ahead';
import { ItemCanvas } from './item-canvas';
import type { Gesture } from './item-selection';

/**
 * Shows the top-level rows of a model as items that wrap into lines. Its styles are `SWT.SINGLE` or `SWT.MULTI`, and
 * `SWT.BORDER`. It sends `SWT.Selection`, and `SWT.DefaultSelection` for Enter or a double click, with the item in `index`.
 */
export class IconView<Row = unknown> extends ItemCanvas<Row> {
  readonly #typeAhead = new TypeAhead(this.$display, {
    count: () => (this.$isGoing ? 0 : this.getItemCount()),
    textOf: (index) => {
      this.$applyItem(index);
      return this.cells.getArea().describe().text;
    },
    found: (index) => this.#moveTo(index, 'replace'),
  });

  constructor(parent: Composite, style: number = SWT.NONE, area?: CellArea<Row>) {
    super(parent, style, area);
    this.tracksHover = true;
    this.addDefaultAction(SWT.MouseMove, ({ x, y }) => this.#hover(this.getItemAt(x, y)));
    this.addDefaultAction(SWT.MouseExit, () => this.#hover(-1));
    this.addDefaultAction(SWT.MouseDown, (event) => this.#press(event));
    this.addDefaultAction(SWT.KeyDown, (event) => (event.doit = !this.#key(event)));
    this.addDefaultAction(SWT.FocusIn, () => {
      if (this.$selection.focus < 0) this.$selection.focus = this.#firstFocus();
      this.redraw();
    });
    this.addDefaultAction(SWT.FocusOut, () => this.redraw());
  }

  /** Hears the user change the selection, and open an item. */
  addSelectionListener(listener: SelectionListener): void {
    this.addTypedListener(SELECTION_METHODS, listener);
  }

  /** Undoes `addSelectionListener`. */
  removeSelectionListener(listener: SelectionListener): void {
    this.removeTypedListener(SELECTION_METHODS, listener);
  }

  /** Whether an item is selected. */
  isSelected(index: number): boolean {
    this.checkWidget();
    return this.$selection.ranges.has(index);
  }

  /** How many items are selected. */
  getSelectionCount(): number {
    this.checkWidget();
    return this.$selection.ranges.size;
  }

  /** The selected items as ranges, each from `start` to before `end`, in rising order. */
  getSelectionRanges(): [start: number, end: number][] {
    this.checkWidget();
    return [...this.$selection.ranges.ranges()];
  }

  /** The selected items, in rising order. Where there may be millions, use `getSelectionRanges`. */
  getSelectionIndices(): number[] {
    return this.getSelectionRanges().flatMap(([start, end]) =>
      Array.from({ length: end - start }, (_, offset) => start + offset),
    );
  }

  /** Selects these items and no others, and gives the first the focus. It sends no event, like the methods below. */
  setSelection(indices: readonly number[]): void {
    for (const index of required(indices, 'indices')) checkIndex(index, this.getItemCount());
    this.deselectAll();
    this.$restate(() => indices.forEach((index) => this.$selection.add(index, index + 1)));
    if (indices[0] !== undefined) this.setFocusIndex(indices[0]);
  }

  /** Adds the items from `start` to `end`, both included, to the selection. With `SWT.SINGLE` a range is ignored. */
  select(start: number, end = start): void {
    for (const index of [start, end]) checkIndex(index, this.getItemCount());
    this.$restate(() => this.$selection.add(start, end + 1));
  }

  /** Takes the items from `start` to `end`, both included, out of the selection. */
  deselect(start: number, end = start): void {
    for (const index of [start, end]) checkIndex(index, this.getItemCount());
    this.$restate(() => this.$selection.ranges.set(start, end + 1, false));
  }

  /** Selects every item, with `SWT.MULTI`. */
  selectAll(): void {
    this.#selectAll();
  }

  /** Empties the selection. */
  deselectAll(): void {
    this.$restate(() => this.$selection.only(0, 0));
  }

  /** The item that keys act on, or -1. */
  getFocusIndex(): number {
    this.checkWidget();
    return this.$selection.focus;
  }

  /** Sets the item that keys act on, and scrolls to it. */
  setFocusIndex(index: number): void {
    this.showItem(index);
    this.$restate(() => this.$selection.moveTo(index, 'keep'));
  }

  /** Opens the editor of an item's first editable cell, as F2 does, and says whether it has one. */
  editItem(index: number): boolean {
    this.cells.getArea().stopEditing(false);
    this.setFocusIndex(index);
    return this.#activate(index, 'editable');
  }

  /** Enter opens the focused item, and so does not press a dialog's default button. */
  override traversesOn(event: Event): boolean {
    return !(event.detail === SWT.TRAVERSE_RETURN && this.$selection.focus >= 0) && super.traversesOn(event);
  }

  get #commandKey(): number {
    return shortcutMaskOf(this.$display);
  }

  #firstFocus(): number {
    const [first] = this.$selection.ranges.ranges();
    const { y } = this.getClientArea();
    const top = this.$grid.lineAt(this.getScrollOffset('vertical') + y) * this.$grid.columns;
    return first?.[0] ?? Math.min(top, this.getItemCount() - 1);
  }

  #hover(index: number): void {
    if (index !== this.$hovered) this.$restate(() => (this.$hovered = index));
  }

  #selectAll(): boolean {
    const count = this.getItemCount();
    return this.$selection.multiple && this.$restate(() => this.$selection.only(0, count));
  }

  #announce(changed: boolean, index: number): void {
    if (changed) this.$send(SWT.Selection, { index });
  }

  #moveTo(index: number, gesture: Gesture): void {
    this.showItem(index);
    this.#announce(
      this.$restate(() => this.$selection.moveTo(index, gesture)),
      index,
    );
  }

  #activate(index: number, mode: CellRenderer['mode']): boolean {
    const area = this.cells.getArea();
    return this.$withItem(index, (context, cellArea, flags) => {
      const cell = area.getCells().find((each) => each.visible && each.sensitive && each.mode === mode);
      if (cell) area.setFocusCell(cell);
      return cell !== undefined && area.activate(context, this, cellArea, flags);
    });
  }

  /** A click starts no editing: it could be the first of the two that open the item. */
  #pressCell(index: number, event: Event): boolean {
    const area = this.cells.getArea();
    return this.$withItem(index, (context, cellArea, flags) => {
      const hit = area.getCellAtPosition(context, this, cellArea, event.x, event.y)?.renderer;
      const cell = hit && (area.getFocusFromSibling(hit) ?? hit);
      return cell?.mode === 'activatable' && area.event(context, this, event, cellArea, flags);
    });
  }

  #press(event: Event): void {
    const { x, y, button, count, stateMask } = event;
    const index = this.getItemAt(x, y);
    const gesture = stateMask & SWT.SHIFT ? 'extend' : stateMask & this.#commandKey ? 'toggle' : 'replace';
    this.#typeAhead.end();
    if (index < 0) {
      const clears = gesture === 'replace' && this.$selection.multiple;
      this.#announce(clears && this.$restate(() => this.$selection.only(0, 0)), -1);
    } else if (button !== 1) {
      // A context menu is about the whole selection, if it opens on part of it.
      this.#moveTo(index, this.isSelected(index) ? 'keep' : 'replace');
    } else if (!this.#pressCell(index, event)) {
      const opens = count === 2 && gesture === 'replace' && index === this.$selection.focus;
      if (opens) this.$send(SWT.DefaultSelection, { index, stateMask });
      else this.#moveTo(index, gesture);
    }
  }

  /** Says whether the key was used. */
  #key({ keyCode, character, stateMask, time }: Event): boolean {
    const { focus, multiple } = this.$selection;
    if (this.getItemCount() === 0 || stateMask & SWT.ALT) return false;
    const command = (stateMask & this.#commandKey) !== 0;
    const target = this.#destination(keyCode);
    if (target !== null) {
      this.#typeAhead.end();
      this.#moveTo(target, stateMask & SWT.SHIFT ? 'extend' : command && multiple ? 'keep' : 'replace');
    } else if (command && keyCode === 'a'.charCodeAt(0)) {
      this.#announce(this.#selectAll(), focus);
    } else if (character === ' ' ? this.#typeAhead.isTyping(time) : /^\P{Cc}/u.test(character)) {
      this.#typeAhead.type(character, time, focus);
    } else {
      return focus >= 0 && this.#keyOnItem(focus, keyCode, stateMask);
    }
    return true;
  }

  #keyOnItem(index: number, keyCode: number, stateMask: number): boolean {
    if (keyCode === SWT.F2) return this.editItem(index);
    if (keyCode === SWT.CR || keyCode === SWT.KEYPAD_CR) this.$send(SWT.DefaultSelection, { index, stateMask });
    else if (keyCode !== SWT.SPACE) return false;
    else if (stateMask & this.#commandKey) this.#moveTo(index, 'toggle');
    else if (!this.#activate(index, 'activatable')) this.#moveTo(index, 'replace');
    return true;
  }

  /** The item that a key leads to, or null if it is no such key. Moves up and down keep to the column. */
  #destination(keyCode: number): number | null {
    const { columns, lineStep, lineCount } = this.$grid;
    const last = this.getItemCount() - 1;
    const from = Math.max(0, this.$selection.focus);
    const along = (items: number): number => Math.max(0, Math.min(last, from + items));
    const down = (lines: number): number => {
      const line = Math.max(0, Math.min(lineCount - 1, this.$grid.lineOf(from) + lines));
      return Math.min(last, line * columns + (from % columns));
    };
    const forward = this.$surface.mirrored ? -1 : 1;
    const page = Math.max(1, Math.floor(this.getClientArea().height / lineStep));
    const destinations: Record<number, number> = {
      [SWT.ARROW_LEFT]: along(-forward),
      [SWT.ARROW_RIGHT]: along(forward),
      [SWT.ARROW_UP]: down(-1),
      [SWT.ARROW_DOWN]: down(1),
      [SWT.PAGE_UP]: down(-page),
      [SWT.PAGE_DOWN]: down(page),
      [SWT.HOME]: 0,
      [SWT.END]: last,
    };
    return destinations[keyCode] ?? null;
  }
}
