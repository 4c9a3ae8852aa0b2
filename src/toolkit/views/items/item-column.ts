import type { Composite } from '../../core/composite';
import { fail } from '../../core/errors';
import { Item } from '../../core/item';
import { SWT } from '../../core/swt';
import {
  CONTROL_METHODS,
  type ControlListener,
  SELECTION_METHODS,
  type SelectionListener,
} from '../../core/typed-listeners';
import { parseMnemonic } from '../../text/mnemonic';
import type { ItemCells } from './item-cells';
import type { ItemView } from './item-view';
import type { Table } from './table';
import type { Tree } from './tree';

const ALIGNMENTS = [
  { bit: SWT.LEFT, name: 'start', xalign: 0 },
  { bit: SWT.CENTER, name: 'center', xalign: 0.5 },
  { bit: SWT.RIGHT, name: 'end', xalign: 1 },
] as const;

const ALIGNMENT_BITS = SWT.LEFT | SWT.CENTER | SWT.RIGHT;

/** A column of a `Table` or a `Tree`. Styles: `LEFT`, `CENTER` or `RIGHT`. Until it is given a width it sizes itself. */
export abstract class ItemColumn<Owner extends Composite = Composite> extends Item {
  /** @internal */
  readonly $cells: ItemCells;
  readonly #owner: Owner & ItemView;
  #alignment: number = SWT.LEFT;
  /** The width at the last `SWT.Resize`. */
  #announcedWidth = 0;

  /** Adds a column at an index, by default after the others. The first one shows the texts that the items have already. */
  constructor(parent: Owner & ItemView, style: number = SWT.NONE, index?: number) {
    super(parent, style);
    if (!parent.$columnSet) fail(SWT.ERROR_INVALID_ARGUMENT, 'the parent must be a Table or a Tree');
    this.#owner = parent;
    this.$cells = parent.$columnSet.add(this, index);
    this.setAlignment(style);
    this.$cells.connect('clicked', () => this.$send(SWT.Selection));
    this.$cells.connect('resized', () => this.#announceWidth());
    this.$cells.connect('reordered', () => this.$send(SWT.Move));
  }

  /** The table or the tree. */
  getParent(): Owner {
    this.checkWidget();
    return this.#owner;
  }

  /** The style, with the present alignment. */
  override getStyle(): number {
    return (super.getStyle() & ~ALIGNMENT_BITS) | this.#alignment;
  }

  /** `SWT.LEFT`, `CENTER` or `RIGHT`. */
  getAlignment(): number {
    return this.getStyle() & ALIGNMENT_BITS;
  }

  /** Aligns the header and the texts. Anything but `SWT.LEFT`, `CENTER` and `RIGHT` is ignored. */
  setAlignment(alignment: number): void {
    this.checkWidget();
    const chosen = ALIGNMENTS.find(({ bit }) => alignment & bit);
    if (!chosen) return;
    this.#alignment = chosen.bit;
    this.$cells.label.xalign = chosen.xalign;
    this.$cells.configure({ alignment: chosen.name });
    this.#owner.redraw();
  }

  /** The width. */
  getWidth(): number {
    this.checkWidget();
    return this.$cells.settings.width ?? this.$cells.getWidth();
  }

  /** Sets the width. Zero hides the column, and less is ignored. */
  setWidth(width: number): void {
    this.checkWidget();
    if (!Number.isFinite(width)) fail(SWT.ERROR_INVALID_ARGUMENT, `a width of ${width}`);
    if (width < 0) return;
    this.$cells.configure({ width: Math.round(width) });
    this.#announceWidth();
  }

  /** Sets the width to what the header and the rows near the screen need. */
  pack(): void {
    this.checkWidget();
    this.$cells.pack();
    this.#announceWidth();
  }

  /** Whether the user can drag the header's edge. True at first. */
  getResizable(): boolean {
    this.checkWidget();
    return this.$cells.settings.resizable;
  }

  /** Sets whether the user can drag the header's edge. */
  setResizable(resizable: boolean): void {
    this.checkWidget();
    this.$cells.configure({ resizable });
  }

  /** Whether the user can drag the header to another place. False at first. */
  getMoveable(): boolean {
    this.checkWidget();
    return this.$cells.settings.reorderable;
  }

  /** Sets whether the user can drag the header to another place. */
  setMoveable(moveable: boolean): void {
    this.checkWidget();
    this.$cells.configure({ reorderable: moveable });
  }

  /** The header's tooltip, or null. */
  getToolTipText(): string | null {
    this.checkWidget();
    return this.$cells.settings.toolTip;
  }

  /** Sets the header's tooltip. With null, a title that does not fit is the tooltip. */
  setToolTipText(text: string | null): void {
    this.checkWidget();
    this.$cells.configure({ toolTip: text });
  }

  /** Hears a click on the header. */
  addSelectionListener(listener: SelectionListener): void {
    this.addTypedListener(SELECTION_METHODS, listener);
  }

  /** Undoes `addSelectionListener`. */
  removeSelectionListener(listener: SelectionListener): void {
    this.removeTypedListener(SELECTION_METHODS, listener);
  }

  /** Hears that the column has another width, or another place in the order. */
  addControlListener(listener: ControlListener): void {
    this.addTypedListener(CONTROL_METHODS, listener);
  }

  /** Undoes `addControlListener`. */
  removeControlListener(listener: ControlListener): void {
    this.removeTypedListener(CONTROL_METHODS, listener);
  }

  protected changed(): void {
    this.$cells.configure({ title: parseMnemonic(this.getText()).text, image: this.getImage() });
  }

  protected override release(): void {
    this.#owner.$columnSet.remove(this);
    super.release();
  }

  #announceWidth(): void {
    if (this.$isGoing || this.getWidth() === this.#announcedWidth) return;
    this.#announcedWidth = this.getWidth();
    this.$send(SWT.Resize);
  }
}

/** A column of a `Table`. */
export class TableColumn extends ItemColumn<Table> {}

/** A column of a `Tree`. The one with index 0 has the expanders. */
export class TreeColumn extends ItemColumn<Tree> {}
