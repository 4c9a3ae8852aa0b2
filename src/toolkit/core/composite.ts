import { Point } from '../graphics/point';
import type { Layout } from '../layout/layout';
import {
  growRequest,
  opposite,
  type Orientation,
  type SizeRequest,
  type SizeRequestMode,
  sizeWithout,
} from '../layout/size-request';
import type { Control, Relayout } from './control';
import { checkNotDisposed, fail, SWTException } from './errors';
import type { Event } from './event';
import { Scrollable } from './scrollable';
import { SWT } from './swt';

/** A control that holds others. A layout places them; without one they stay where `setBounds` put them. */
export class Composite extends Scrollable {
  #layout: Layout | null = null;
  #tabList: Control[] | null = null;
  /** Whether a layout is due, and whether it must drop cached sizes. */
  #due: 'no' | 'cached' | 'flushed' = 'no';
  #deferrals = 0;
  #disposedChildren = 0;
  #backgroundMode: number = SWT.INHERIT_NONE;

  /** The children, from the topmost to the bottom one. Layouts take them in this order too. */
  getChildren(): Control[] {
    this.checkWidget();
    return this.$subControls().filter((control) => control.$layer === 'child');
  }

  /** The layout, or null. */
  getLayout(): Layout | null {
    this.checkWidget();
    return this.#layout;
  }

  /** Sets the layout. One that is not automatic first runs at the next resize or call of `layout`. */
  setLayout(layout: Layout | null): void {
    this.checkWidget();
    this.#layout = layout;
    this.queueResize();
  }

  /**
   * Lays out the children now. `changed` drops their cached sizes first, and `all` goes on into every descendant.
   * Given controls, it drops only their sizes, and lays out each composite from here down to them.
   */
  layout(changed?: boolean, all?: boolean): void;
  layout(changed: readonly Control[] | null, flags?: number): void;
  layout(changed: boolean | readonly Control[] | null = true, option: boolean | number = false): void {
    this.checkWidget();
    const flags = option === true ? SWT.ALL : Number(option);
    const marked =
      typeof changed === 'object' && changed !== null
        ? this.#markPaths(changed)
        : this.#mark(changed ?? (flags & SWT.CHANGED) !== 0, (flags & SWT.ALL) !== 0);
    for (const composite of marked) {
      if (flags & SWT.DEFER) this.$display.layouts.add(composite);
      else if (!composite.isDisposed()) composite.$updateLayout();
    }
  }

  /** Whether `setLayoutDeferred` holds back this composite's layout. */
  getLayoutDeferred(): boolean {
    this.checkWidget();
    return this.#deferrals > 0;
  }

  /** Whether this composite's layout is held back, here or by an ancestor. */
  isLayoutDeferred(): boolean {
    return (
      this.getLayoutDeferred() || (this.$parentControl instanceof Composite && this.$parentControl.isLayoutDeferred())
    );
  }

  /** Holds back all layout here and below, until as many calls with false have followed. */
  setLayoutDeferred(defer: boolean): void {
    this.checkWidget();
    this.#deferrals = Math.max(0, this.#deferrals + (defer ? 1 : -1));
    if (this.isLayoutDeferred()) return;
    for (const composite of this.#subtree()) if (!composite.isDisposed()) composite.$updateLayout();
  }

  /** What `setBackgroundMode` set. */
  getBackgroundMode(): number {
    this.checkWidget();
    return this.#backgroundMode;
  }

  /** Only keeps the value: children with no background of their own always show their parent's. */
  setBackgroundMode(mode: number): void {
    this.checkWidget();
    if (mode === SWT.INHERIT_NONE || mode === SWT.INHERIT_DEFAULT || mode === SWT.INHERIT_FORCE)
      this.#backgroundMode = mode;
  }

  /** The children that Tab visits, in order. */
  getTabList(): Control[] {
    const children = this.getChildren();
    if (this.#tabList) return this.#tabList.filter((control) => children.includes(control));
    return children.filter((child) => child instanceof Composite || child.acceptsFocus());
  }

  /** Sets the children that Tab visits. Null returns to all of them, in their order. */
  setTabList(controls: readonly Control[] | null): void {
    this.checkWidget();
    for (const control of controls ?? []) {
      checkListed(control);
      if (control.$parentControl !== this) fail(SWT.ERROR_INVALID_PARENT, 'a tab list holds only children');
    }
    this.#tabList = controls && [...controls];
  }

  /** Gives the focus to the first control within that takes it, or else to the composite if that does. */
  override setFocus(): boolean {
    return this.getTabList().some((child) => child.setFocus()) || super.setFocus();
  }

  /** An empty composite that listens for keys is a widget of the program's own. */
  override acceptsFocus(): boolean {
    return !(this.getStyle() & SWT.NO_FOCUS) && this.#listensForKeys() && this.getChildren().length === 0;
  }

  override traversesOn(event: Event): boolean {
    return !this.#listensForKeys() && super.traversesOn(event);
  }

  override queueResize(): void {
    super.queueResize();
    // This also runs from the constructors of the base classes, before the fields here exist.
    if (#layout in this && this.#layout?.automatic) this.#queueLayout();
  }

  override requestLayout(): void {
    super.requestLayout();
    this.#queueLayout();
  }

  /** @internal */
  override $tabChildren(): Control[] {
    return this.getTabList();
  }

  /** @internal */
  override $childChanged(child: Control, relayout: Relayout): boolean {
    super.$childChanged(child, relayout);
    if (child.$isGoing) this.#disposedChildren++;
    const keptItsCache = this.#layout?.flushCache(child) === false;
    if (keptItsCache) this.#due = 'flushed';
    const runs = relayout === 'always' || (relayout === 'if-automatic' && this.#layout?.automatic === true);
    if (runs) this.#queueLayout();
    return runs;
  }

  /** @internal */
  override $flushSizes(): void {
    super.$flushSizes();
    for (const composite of this.#subtree()) {
      for (const child of composite.getChildren()) child.sizes.flush();
    }
  }

  /** @internal */
  override $updateLayout(): void {
    if (this.#due === 'no' || this.isLayoutDeferred()) return;
    const flushed = this.#due === 'flushed';
    this.#due = 'no';
    const probe = this.$surface.observer?.probe;
    const run = (): void => this.#askLayout((layout) => layout.layout(this, flushed));
    if (probe) probe.timeLayout(run);
    else run();
  }

  /** @internal */
  override $resized(): void {
    super.$resized();
    if (this.isDisposed()) return;
    this.#markDue();
    this.$updateLayout();
  }

  protected override measuringMode(): SizeRequestMode {
    return this.#layout?.getRequestMode(this) ?? 'constant-size';
  }

  protected override measure(orientation: Orientation, forSize: number): SizeRequest {
    const inner = sizeWithout(forSize, this.$trimAlong(opposite(orientation)));
    const content =
      this.#askLayout((layout) => layout.measure(this, orientation, inner)) ?? this.#measurePlaced(orientation);
    const { minimum, natural } = growRequest(content, this.$trimAlong(orientation));
    const { minWidth, minHeight } = this.getStyleContext().style;
    const least = Math.max(minimum, orientation === 'horizontal' ? minWidth : minHeight);
    return { minimum: least, natural: Math.max(least, natural) };
  }

  /** @internal */
  protected override $measuresEitherAxisFirst(): boolean {
    return this.#layout !== null;
  }

  protected override sizeForHints(wHint: number, hHint: number, changed: boolean): Point | null {
    if (!this.#layout) return null;
    const size =
      wHint < 0 || hHint < 0
        ? this.#askLayout((layout) => layout.computeSize(this, wHint, hHint, changed))
        : new Point(wHint, hHint);
    if (!size) return null;
    const { width, height } = this.computeTrim(0, 0, wHint < 0 ? size.x : wHint, hHint < 0 ? size.y : hHint);
    const { minWidth, minHeight } = this.getStyleContext().style;
    return new Point(wHint < 0 ? Math.max(width, minWidth) : width, hHint < 0 ? Math.max(height, minHeight) : height);
  }

  protected override childrenExpand(orientation: Orientation): boolean {
    return this.getChildren().some((child) => child.sizes.expands(orientation));
  }

  /**
   * Measuring a child can run the program's listeners, such as one for `SWT.SetData`. If that disposes of a child, the
   * layout stumbles over it, and starts again with those that are left.
   */
  #askLayout<T>(ask: (layout: Layout) => T): T | undefined {
    const before = this.#disposedChildren;
    try {
      return this.#layout ? ask(this.#layout) : undefined;
    } catch (error) {
      if (!(error instanceof SWTException && error.code === SWT.ERROR_WIDGET_DISPOSED)) throw error;
      if (this.isDisposed()) return undefined;
      if (this.#disposedChildren === before) throw error;
      return this.#askLayout(ask);
    }
  }

  #measurePlaced(orientation: Orientation): SizeRequest {
    const client = this.getClientArea();
    const reach = this.getChildren().reduce((farthest, child) => {
      const { x, y, width, height } = child.getBounds();
      return Math.max(farthest, orientation === 'horizontal' ? x + width - client.x : y + height - client.y);
    }, 0);
    return reach > 0 ? { minimum: 0, natural: reach } : super.measure(orientation, SWT.DEFAULT);
  }

  #listensForKeys(): boolean {
    return this.isListening(SWT.KeyDown) || this.isListening(SWT.KeyUp);
  }

  #markDue(): void {
    if (this.#due === 'no') this.#due = 'cached';
  }

  #queueLayout(): void {
    this.#markDue();
    this.$display.layouts.add(this);
  }

  /** This composite and all below it, parents first. */
  #subtree(found: Composite[] = []): Composite[] {
    found.push(this);
    for (const child of this.getChildren()) if (child instanceof Composite) child.#subtree(found);
    return found;
  }

  #mark(changed: boolean, all: boolean): Composite[] {
    if (changed) {
      this.$flushSizes();
      this.$clearSizesAbove();
    }
    const marked = all ? this.#subtree() : [this];
    for (const composite of marked) {
      if (changed) composite.#due = 'flushed';
      else composite.#markDue();
    }
    return marked;
  }

  #markPaths(controls: readonly Control[]): Composite[] {
    for (const control of controls) {
      checkListed(control);
      if (control === this || !this.$contains(control))
        fail(SWT.ERROR_INVALID_PARENT, 'the control is not a descendant');
    }
    const marked = new Set<Composite>();
    for (const control of controls) {
      control.$flushSizes();
      control.queueResize();
      const path: Composite[] = [];
      for (
        let above = control.$parentControl;
        above instanceof Composite && this.$contains(above);
        above = above.$parentControl
      ) {
        above.#markDue();
        path.unshift(above);
      }
      for (const composite of path) marked.add(composite);
    }
    return [...marked];
  }
}

function checkListed(control: Control | null): void {
  if (!control) fail(SWT.ERROR_INVALID_ARGUMENT, 'the list holds null');
  checkNotDisposed(control, 'a control in the list');
}
