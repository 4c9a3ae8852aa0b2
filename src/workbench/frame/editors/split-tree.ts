import { type Composite, type Control, SashForm, SWT } from 'mullion';
import { asList, asNumber, asRecord, type Json } from '../json';
import { createForm } from '../parts';

/** Where something goes, next to another. */
export type Side = 'left' | 'right' | 'top' | 'bottom';

/** A stored layout that is nested deeper was not made by hand. */
const DEEPEST = 16;

/** Puts a child where another is, with its share, and has `remove` take that one away. */
function replace(form: SashForm, old: Control, create: () => Control, remove: (created: Control) => void): void {
  const weights = form.getWeights();
  const created = create();
  created.moveAbove(old);
  remove(created);
  setShares(form, weights);
}

function setShares(form: SashForm, weights: readonly number[]): void {
  if (weights.length > 0) form.setWeights(weights.map((weight) => Math.max(1, weight)));
}

/** Panes side by side and above each other, to any depth. The nested sash forms are the only record of the layout. */
export class SplitTree {
  readonly root: SashForm;

  constructor(parent: Composite) {
    this.root = createForm(parent, SWT.HORIZONTAL);
  }

  /** In the order of reading. */
  get panes(): Control[] {
    const within = (control: Control): Control[] =>
      control instanceof SashForm ? control.getChildren().flatMap(within) : [control];
    return this.root.isDisposed() ? [] : within(this.root);
  }

  /** Gives half of a pane's room to a new one. */
  split<Pane extends Control>(pane: Control, side: Side, create: (parent: Composite) => Pane): Pane {
    const form = this.#formFor(pane, side === 'left' || side === 'right' ? SWT.HORIZONTAL : SWT.VERTICAL);
    const [weights, index] = [form.getWeights(), form.getChildren().indexOf(pane)];
    const half = (weights[index] ?? 0) / 2;
    weights.splice(index, 1, half, half);
    const created = create(form);
    if (side === 'left' || side === 'top') created.moveAbove(pane);
    else created.moveBelow(pane);
    setShares(form, weights);
    return created;
  }

  /** Disposes of a pane, and of a form that it leaves with one child. */
  remove(pane: Control): void {
    const form = pane.getParent() as SashForm;
    pane.dispose();
    const [only, ...others] = form.getChildren();
    if (form === this.root || !only || others.length > 0) return;
    const above = form.getParent() as SashForm;
    replace(
      above,
      form,
      () => (only.setParent(above), only),
      () => form.dispose(),
    );
  }

  toJson(describe: (pane: Control) => Json, control: Control = this.root): Json {
    if (!(control instanceof SashForm)) return describe(control);
    return {
      split: control.getOrientation() === SWT.HORIZONTAL ? 'row' : 'column',
      weights: control.getWeights(),
      children: control.getChildren().map((child) => this.toJson(describe, child)),
    };
  }

  /** Adds the panes of a stored layout. `create` gets what `describe` returned. */
  restore(stored: unknown, create: (parent: Composite, pane: unknown) => void, form = this.root, depth = 0): void {
    const { split, weights, children } = asRecord(stored);
    if (asList(children).length === 0) return;
    const present = form.getChildren().length;
    form.setOrientation(split === 'column' ? SWT.VERTICAL : SWT.HORIZONTAL);
    for (const child of asList(children)) {
      const isSplit = depth < DEEPEST && asList(asRecord(child).children).length > 0;
      if (isSplit) this.restore(child, create, createForm(form, SWT.HORIZONTAL), depth + 1);
      else create(form, child);
    }
    setShares(
      form,
      form.getChildren().map((_, index) => asNumber(asList(weights)[index - present], 500, 1, 1000)),
    );
  }

  /** The pane's form if that runs the right way or can be turned, and else a new one around the pane. */
  #formFor(pane: Control, orientation: number): SashForm {
    const form = pane.getParent() as SashForm;
    if (form.getChildren().length === 1) form.setOrientation(orientation);
    if (form.getOrientation() === orientation) return form;
    replace(
      form,
      pane,
      () => createForm(form, orientation),
      (inner) => pane.setParent(inner as SashForm),
    );
    return pane.getParent() as SashForm;
  }
}
