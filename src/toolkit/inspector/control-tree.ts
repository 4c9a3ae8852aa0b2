import { CellRendererText } from '../cells/index';
import type { Composite } from '../core/composite';
import type { Control } from '../core/control';
import type { Shell } from '../core/shell';
import { SWT } from '../core/swt';
import { type TreePath, TreeStore } from '../models/index';
import { TreeView, TreeViewColumn } from '../views/index';
import { classNameOf, sizeText, titleOf } from './naming';
import { controlsWithin } from './subjects';

function showTitle(cell: CellRendererText, control: Control): void {
  const isShown = !control.$isGoing && control.isVisible();
  cell.text = titleOf(control);
  cell.styleClass = isShown ? '' : 'muted';
  cell.runs = isShown ? [{ start: 0, end: classNameOf(control).length, styleClass: 'link' }] : [];
}

function noteOn(control: Control): string {
  if (control.$isGoing) return '';
  if (!control.getVisible()) return 'hidden';
  const size = sizeText(control.getBounds());
  return control.$layer === 'trim' || control.$layer === 'overlay' ? `${control.$layer} · ${size}` : size;
}

/** The inspected controls as a tree. Siblings are in the order of their surfaces, the topmost first. */
export class ControlTree {
  readonly view: TreeView<Control>;
  readonly #store = new TreeStore<Control>();

  constructor(parent: Composite) {
    this.view = new TreeView(parent, SWT.SINGLE | SWT.V_SCROLL);
    this.view.getAccessible().setName('Controls');
    this.view.configure({ searchText: titleOf });
    const column = this.view.appendColumn(new TreeViewColumn({ expand: true }));
    const [title, note] = [new CellRendererText({ ellipsize: 'end' }), new CellRendererText({ styleClass: 'muted' })];
    column.packStart(title, { expand: true, fixedSize: false });
    column.packEnd(note, { fixedSize: false });
    column.setCellDataFunc(title, showTitle);
    column.setCellDataFunc(note, (cell, control) => (cell.text = noteOn(control)));
    this.view.setModel(this.#store);
  }

  get selected(): Control | null {
    return this.#controlAt(this.view.selection.getFirst());
  }

  controlAtPoint(x: number, y: number): Control | null {
    return this.#controlAt(this.view.getPathAt(x, y));
  }

  /** Catches up with the controls. If the selected one is gone, its nearest ancestor takes its place. */
  update(shells: readonly Shell[]): void {
    const path = this.view.selection.getFirst() ?? [];
    const lineage = path.map((_, depth) => this.#store.getRow(path.slice(0, path.length - depth)));
    this.#updateLevel([], shells);
    this.view.redraw();
    const heir = lineage.find((control) => !control.$isGoing) ?? shells[0];
    if (heir && heir !== this.selected) this.select(heir);
  }

  /** Selects and reveals a control, if the tree has it. */
  select(control: Control): void {
    const path = this.#pathOf(control);
    if (!path) return;
    this.view.expandToPath(path);
    this.view.setCursorPath(path);
  }

  #controlAt(path: TreePath | null): Control | null {
    const control = path && this.#store.getRow(path);
    return control?.$isGoing ? null : control;
  }

  #childrenAt(parent: TreePath): Control[] {
    const length = this.#store.getChildCount(parent);
    return Array.from({ length }, (_, index) => this.#store.getRow([...parent, index]));
  }

  #pathOf(control: Control): TreePath | null {
    const parent = control.$parentControl ? this.#pathOf(control.$parentControl) : [];
    const index = parent ? this.#childrenAt(parent).indexOf(control) : -1;
    return parent && index >= 0 ? [...parent, index] : null;
  }

  #updateLevel(parent: TreePath, controls: readonly Control[]): void {
    const before = this.#childrenAt(parent);
    if (before.length !== controls.length || before.some((control, index) => control !== controls[index]))
      this.#store.setChildren(parent, controls);
    for (const [index, control] of controls.entries()) this.#updateLevel([...parent, index], controlsWithin(control));
    if (parent.length === 1 && before.length === 0 && controls.length > 0) void this.view.expandRow(parent);
  }
}
