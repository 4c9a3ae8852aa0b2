import type { CellArea } from '../../cells/cell-area';
import { CellAreaBox } from '../../cells/cell-area-box';
import { CellAreaLayout, type CellLayout } from '../../cells/cell-layout';
import { CellRendererText } from '../../cells/renderers/text';
import { ACC } from '../../core/acc';
import type { Control } from '../../core/control';
import type { Event } from '../../core/event';
import type { KeyFields } from '../../core/input/keys';
import { SWT } from '../../core/swt';
import { FillLayout } from '../../layout/index';
import { fixedRequest, insetsAlong, type Orientation, type SizeRequest } from '../../layout/size-request';
import type { TreeModel } from '../../models/tree-model';
import { FieldPopup } from '../../widgets/common/field-popup';
import { TreeView } from '../tree-view/tree-view';
import { TreeViewColumn } from '../tree-view/tree-view-column';

/** What a drop-down shows, and whom it tells. */
export interface DropDownOptions<Row> {
  readonly model: TreeModel<Row>;
  readonly area: CellArea<Row>;
  /** How many rows show at once, at most. */
  readonly rows: number;
  /** Whether the field takes typed text, and so keeps Home, End and Space. */
  readonly editable: boolean;
  /** The control whose press opens the list. While the list is open, such a press only closes it. */
  readonly opener?: Control;
  /** Called once, after the list has gone. `index` is the chosen row or -1, and `canceled` says it was Escape. */
  readonly closed: (index: number, canceled: boolean) => void;
}

/** The cells that a list starts with: those of the program's area, or else one text that ends in an ellipsis. */
export function listCells<Row>(area: CellArea<Row> | undefined, textOf: (row: Row) => string): CellLayout<Row> {
  if (area) return new CellAreaLayout(area);
  const cells = new CellAreaLayout(new CellAreaBox<Row>({ spacing: 6 }));
  const text = new CellRendererText({ ellipsize: 'end' });
  cells.packStart(text, true);
  cells.setCellDataFunc(text, (renderer, row) => (renderer.text = textOf(row)));
  return cells;
}

/** A tree's top level as a list, so that its rows get no expanders. */
function topLevelOf<Row>(model: TreeModel<Row>): TreeModel<Row> {
  return {
    getRow: (path) => model.getRow(path),
    getChildCount: (parent) => (parent.length === 0 ? model.getChildCount(parent) : 0),
    hasChildren: () => false,
    isFlat: () => true,
    loadChildren: () => undefined,
    subscribe: (listener, turn) => model.subscribe((change) => change.parent.length === 0 && listener(change), turn),
  };
}

/** Where a key leads in a list, or undefined if it is no such key. `from` may be -1. */
export function rowForKey(keyCode: number, from: number, count: number, page: number): number | undefined {
  const destinations: Record<number, number> = {
    [SWT.ARROW_UP]: from < 0 ? count : from - 1,
    [SWT.ARROW_DOWN]: from + 1,
    [SWT.PAGE_UP]: from - page,
    [SWT.PAGE_DOWN]: from + page,
    [SWT.HOME]: 0,
    [SWT.END]: count,
  };
  const destination = destinations[keyCode];
  return destination === undefined ? undefined : Math.min(count - 1, Math.max(0, destination));
}

/** A list under a field, for as long as it is open. The field keeps the focus, and the list takes the keys that it needs. */
export class DropDown<Row> extends FieldPopup {
  readonly #field: Control;
  readonly #options: DropDownOptions<Row>;
  readonly #list: TreeView<Row>;
  #isMisplaced = false;
  #outcome = { index: -1, canceled: false };

  constructor(field: Control, options: DropDownOptions<Row>) {
    super(field, options.opener);
    this.#field = field;
    this.#options = options;
    this.setLayout(new FillLayout());
    const list = (this.#list = new TreeView<Row>(this, SWT.NO_FOCUS | SWT.V_SCROLL));
    list.getStyleContext().addClass('drop-down');
    list.getAccessible().setName(field.$describe()?.name || 'Choices');
    field.getAccessible().addRelation(ACC.RELATION_CONTROLLER_FOR, list.getAccessible());
    list.tracksHover = false;
    list.appendColumn(new TreeViewColumn({ area: options.area, expand: true }));
    list.setModel(topLevelOf(options.model));
    list.addDefaultAction(SWT.MouseMove, (event) => this.#point(event));
    list.addDefaultAction(SWT.MouseUp, (event) => this.#releaseButton(event));
    this.undo.push(options.model.subscribe(() => this.#placeSoon()));
    this.#place();
    this.#showFocus(!options.editable);
  }

  /** The row that Enter would choose, or -1. */
  get highlighted(): number {
    return this.#list.selection.getFirst()?.[0] ?? -1;
  }

  highlight(index: number): void {
    if (index >= 0) this.#list.setCursorPath([index]);
  }

  /** Closes the list, with the highlighted row as the choice. */
  choose(): void {
    this.#close(this.highlighted);
  }

  protected override measure(orientation: Orientation, forSize: number): SizeRequest {
    if (orientation === 'horizontal') return super.measure(orientation, forSize);
    const rows = Math.max(1, Math.min(this.#count, this.#options.rows));
    return fixedRequest(Math.ceil(rows * this.#list.getRowHeight()) + insetsAlong(this.getTrim(), orientation));
  }

  protected takeKey({ keyCode, stateMask }: KeyFields): boolean {
    const { editable, rows } = this.#options;
    const { highlighted } = this;
    const modifiers = stateMask & SWT.MODIFIER_MASK;
    const isVertical = keyCode === SWT.ARROW_UP || keyCode === SWT.ARROW_DOWN;
    const isEnter = keyCode === SWT.CR || keyCode === SWT.KEYPAD_CR;
    if (keyCode === SWT.ESC) {
      this.#close(-1, true);
      return true;
    }
    if (isEnter || keyCode === SWT.TAB || (keyCode === SWT.F4 && !modifiers) || (isVertical && modifiers === SWT.ALT)) {
      this.choose();
      // Tab goes on to the next control, and Enter with nothing to choose is about the typed text.
      return keyCode !== SWT.TAB && !(isEnter && editable && highlighted < 0);
    }
    const movesCaret = editable && (keyCode === SWT.HOME || keyCode === SWT.END);
    const destination = modifiers || movesCaret ? undefined : rowForKey(keyCode, highlighted, this.#count, rows);
    this.#showFocus(!editable || destination !== undefined);
    if (destination !== undefined) this.highlight(destination);
    return destination !== undefined;
  }

  protected override release(): void {
    this.#showFocus(false);
    super.release();
    this.#options.closed(this.#outcome.index, this.#outcome.canceled);
  }

  get #count(): number {
    return this.#options.model.getChildCount([]);
  }

  #place(): void {
    this.place(this.#field.getSize().x);
  }

  /** Once for any number of changes to the model. */
  #placeSoon(): void {
    if (this.#isMisplaced) return;
    this.#isMisplaced = true;
    this.$display.asyncExec(() => {
      this.#isMisplaced = false;
      if (this.$isGoing) return;
      if (this.#count === 0) this.dispose();
      else this.#place();
    });
  }

  /** Assistive technology follows the highlighted row, except while it must follow what is typed. */
  #showFocus(inList: boolean): void {
    const { $focus: focus } = this.$shell;
    if (inList || focus.mirrored === this.#list) focus.setStandIn(inList ? this.#list : null);
  }

  #close(index: number, canceled = false): void {
    this.#outcome = { index, canceled };
    this.dispose();
  }

  #point({ x, y }: Event): void {
    const path = this.#list.getPathAt(x, y);
    if (!path) return;
    this.#list.focusRow(path);
    this.#list.selection.set([path]);
  }

  #releaseButton({ x, y, button }: Event): void {
    const index = this.#list.getPathAt(x, y)?.[0];
    if (button === 1 && index !== undefined) this.#close(index);
  }
}
