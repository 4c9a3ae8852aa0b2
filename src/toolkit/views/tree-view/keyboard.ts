import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import { shortcutMaskOf } from '../shortcut-mask';
import type { CellFocus } from './cell-focus';
import type { Choice, RowActions } from './row-actions';
import type { ShownRow } from './row-tree';
import type { TreeView } from './tree-view';
import { TypeAhead } from './type-ahead';

const codeOf = (character: string): number => character.codePointAt(0)!;

/** What the keys do in a view. */
export class Keyboard<Row> {
  readonly typeAhead: TypeAhead;
  readonly #view: TreeView<Row>;
  readonly #actions: RowActions<Row>;
  readonly #cellFocus: CellFocus<Row>;

  constructor(view: TreeView<Row>, actions: RowActions<Row>, cellFocus: CellFocus<Row>) {
    this.#view = view;
    this.#actions = actions;
    this.#cellFocus = cellFocus;
    const { rows } = view.$state;
    this.typeAhead = new TypeAhead(view.$display, {
      count: () => rows.count,
      textOf: (number) => this.#searchTextOf(rows.rowNumbered(number)!),
      found: (number) => this.#go(rows.rowNumbered(number), 0),
    });
    view.addDefaultAction(SWT.KeyDown, (event) => {
      view.$viewLayout.update();
      if (view.$header?.key(event) || this.#enterHeader(event) || this.#type(event) || this.#command(event))
        event.doit = false;
    });
    for (const type of [SWT.MouseDown, SWT.FocusOut]) view.addDefaultAction(type, () => view.$header?.focus());
  }

  get #cursor(): ShownRow | null {
    const { cursor, rows } = this.#view.$state;
    return cursor && rows.rowOf(cursor);
  }

  get #shortcutMask(): number {
    return shortcutMaskOf(this.#view.$display);
  }

  /** Up leads from the first row to the headers. A held key stops at that row. */
  #enterHeader({ keyCode, stateMask, repeat }: Event): boolean {
    const { $header: header, $state: state } = this.#view;
    const isAtTop = this.#cursor?.number === 0 || state.rows.count === 0;
    if (!header || keyCode !== SWT.ARROW_UP || stateMask !== 0 || repeat || !isAtTop) return false;
    header.focus(state.cursorColumn ?? state.placed[0]?.column);
    return true;
  }

  #searchTextOf(shown: ShownRow): string {
    const { $state: state, $cells: cells } = this.#view;
    const row = cells.load(shown);
    if (state.settings.searchText) return state.settings.searchText(row.values);
    for (const column of state.visibleColumns) {
      const text = cells.textOf(row, column);
      if (text !== '') return text;
    }
    return '';
  }

  #type({ character, keyCode, stateMask, time }: Event): boolean {
    if (keyCode & SWT.MODIFIER_MASK) return false;
    const isPrintable = character >= ' ' && keyCode !== SWT.DEL && !(stateMask & (SWT.CTRL | SWT.COMMAND | SWT.ALT));
    const isCommand = character === ' ' || (this.#view.$state.expanderColumn !== null && '*+-'.includes(character));
    if (!isPrintable || !this.#view.settings.typeAhead || (isCommand && !this.typeAhead.isTyping(time))) {
      this.typeAhead.end();
      return false;
    }
    this.typeAhead.type(character, time, this.#cursor?.number ?? -1);
    return true;
  }

  #command(event: Event): boolean {
    const { keyCode, stateMask } = event;
    if (stateMask & SWT.MODIFIER_MASK & ~(SWT.SHIFT | this.#shortcutMask)) return false;
    const [{ rows }, cursor] = [this.#view.$state, this.#cursor];
    const numbered = (number: number): ShownRow | null =>
      rows.rowNumbered(Math.max(0, Math.min(number, rows.count - 1)));
    switch (keyCode) {
      case SWT.ARROW_UP:
      case SWT.ARROW_DOWN:
        return this.#go(numbered(cursor ? cursor.number + this.#stepFrom(cursor, event) : 0), stateMask);
      case SWT.HOME:
      case SWT.END:
        return this.#go(numbered(keyCode === SWT.HOME ? 0 : Infinity), stateMask);
      case SWT.PAGE_UP:
      case SWT.PAGE_DOWN:
        return this.#page(cursor ?? numbered(0), keyCode === SWT.PAGE_DOWN, stateMask);
      case SWT.ARROW_LEFT:
      case SWT.ARROW_RIGHT: {
        const forward = (keyCode === SWT.ARROW_RIGHT) === (this.#view.getOrientation() === SWT.LEFT_TO_RIGHT);
        return (cursor !== null && this.#sideways(cursor, forward, stateMask)) || this.#scrollSideways(forward);
      }
      case codeOf('a'):
        return stateMask === this.#shortcutMask && this.#selectAll();
      default:
        return cursor !== null && this.#actOn(cursor, event);
    }
  }

  /** With nothing selected, the first arrow selects the row that has the focus. */
  #stepFrom(cursor: ShownRow, { keyCode, stateMask }: Event): number {
    if (stateMask === 0 && cursor.number === 0 && this.#view.selection.getFirst() === null) return 0;
    return keyCode === SWT.ARROW_UP ? -1 : 1;
  }

  #go(row: ShownRow | null, stateMask: number): boolean {
    if (!row) return false;
    const [ranges, keeps] = [(stateMask & SWT.SHIFT) !== 0, (stateMask & this.#shortcutMask) !== 0];
    const multiple: Choice = ranges ? (keeps ? 'add-range' : 'extend') : keeps ? 'focus' : 'replace';
    this.#view.scrollToPath(row.path);
    this.#actions.choose(row.path, this.#view.selection.isMultiple ? multiple : 'replace', stateMask);
    return true;
  }

  /** The first press goes to the edge of the screen, and each further one a screenful on. */
  #page(cursor: ShownRow | null, down: boolean, stateMask: number): boolean {
    if (!cursor) return false;
    const { $state: state, $viewport: viewport } = this.#view;
    const edge = (): ShownRow | undefined =>
      viewport
        .visibleRows()
        .filter(({ top, height }) => top >= viewport.top && top + height <= viewport.top + viewport.height)
        .at(down ? -1 : 0);
    const isBeyond = (row?: ShownRow): row is ShownRow =>
      row !== undefined && (down ? row.number > cursor.number : row.number < cursor.number);
    if (!viewport.shows(cursor) || !isBeyond(edge())) this.#view.scrollToPath(cursor.path, down ? 'start' : 'end');
    const row = edge();
    return this.#go(
      isBeyond(row) ? row : (state.rows.rowNumbered(cursor.number + (down ? 1 : -1)) ?? cursor),
      stateMask,
    );
  }

  /** A closed row opens before the focus enters its cells, and an open one closes once the focus has left them. */
  #sideways({ path, number }: ShownRow, forward: boolean, stateMask: number): boolean {
    const view = this.#view;
    const { $state: state } = view;
    const isOnOutline = !state.cursorColumn || state.cursorColumn === state.expanderColumn;
    const opens = forward && isOnOutline && state.isExpandable(path) && !view.isRowExpanded(path);
    if (!opens && this.#cellFocus.step(forward)) return true;
    if (opens || (!forward && view.isRowExpanded(path))) {
      this.#actions.toggle(path, (stateMask & SWT.SHIFT) !== 0);
      return true;
    }
    const next = forward ? state.rows.rowNumbered(number + 1) : state.rows.rowOf(path.slice(0, -1));
    return next !== null && (!forward || (isOnOutline && next.path.length > path.length)) && this.#go(next, 0);
  }

  #scrollSideways(forward: boolean): boolean {
    const bar = this.#view.getHorizontalBar();
    if (!bar) return false;
    const { value, stepIncrement } = bar.getAdjustment();
    return bar.$scrollTo(value + (forward ? stepIncrement : -stepIncrement), forward ? SWT.ARROW_DOWN : SWT.ARROW_UP);
  }

  #selectAll(): boolean {
    const { selection, $state: state } = this.#view;
    if (!selection.isMultiple || state.rows.count === 0) return false;
    selection.selectAll();
    this.#actions.send(SWT.Selection, state.cursor ?? [0]);
    return true;
  }

  #actOn({ path }: ShownRow, { keyCode, character, stateMask }: Event): boolean {
    const [view, actions, cellFocus] = [this.#view, this.#actions, this.#cellFocus];
    const hasCell = view.$state.cursorColumn !== null;
    if (keyCode === SWT.F2) return stateMask === 0 && cellFocus.activate('editable');
    if (keyCode === SWT.CR || keyCode === SWT.KEYPAD_CR) {
      if (!(hasCell && cellFocus.activate('any'))) actions.activate(path, { stateMask });
    } else if (keyCode === codeOf(' ')) {
      const choice = stateMask & this.#shortcutMask ? 'toggle' : stateMask & SWT.SHIFT ? 'extend' : 'replace';
      if (stateMask !== 0 || !cellFocus.activate(hasCell ? 'any' : 'activatable'))
        actions.choose(path, choice, stateMask);
    } else if (character === '*' && view.isRowExpanded(path)) {
      void view.expandRow(path, true);
    } else if (character === '*' || character === '+' || character === '-') {
      if (view.isRowExpanded(path) === (character === '-')) actions.toggle(path, character === '*');
    } else {
      return false;
    }
    return true;
  }
}
