import type { Rect } from '../../protocol/geometry';
import type { Cursor } from '../graphics/cursor';
import { Point } from '../graphics/point';
import type { Orientation, SizeRequest } from '../layout/size-request';
import type { Menu } from '../widgets/menus/menu';
import type { Composite } from './composite';
import { ControlGeometry } from './control-geometry';
import type { Display } from './display';
import { checkNotDisposed, fail, required } from './errors';
import type { Event } from './event';
import type { Shell } from './shell';
import { SWT } from './swt';
import { Widget } from './widget';

/**
 * Where the toolkit puts a control that is nobody's child: as `trim` above its owner's children, like a scroll bar;
 * as an `overlay` above the whole of its owner's window, like a menu; or as a `window` of its own.
 */
export type Mount =
  | { readonly layer: 'trim' | 'overlay'; readonly owner: Control }
  | { readonly layer: 'window'; readonly owner: Display };

/** A tooltip, and the part of the control that it is about. */
export interface ToolTipRequest {
  readonly text: string;
  readonly area: Rect;
}

/** @internal Whether a change of a child's size lays out its parent. */
export type Relayout = 'never' | 'if-automatic' | 'always';

const ORIENTATIONS = SWT.LEFT_TO_RIGHT | SWT.RIGHT_TO_LEFT;
/** The size of a control that has no opinion, as in SWT. */
const DEFAULT_SIZE = 64;

/** A widget with a surface of its own. Among siblings the first is on top, and each later one is beneath it. */
export abstract class Control extends ControlGeometry {
  /** @internal */
  readonly $layer: Mount['layer'] | 'child';
  /** @internal The parent, or the owner of trim. Null for a shell. */
  $parentControl: Control | null = null;
  /** Whether the control also gets `SWT.MouseMove` when its content moves under a still pointer. */
  tracksHover = false;
  #enabled = true;
  #layoutData: unknown = null;
  #cursor: Cursor | null = null;
  #toolTipText: string | null = null;
  #menu: Menu | null = null;

  constructor(parent: Composite | Mount, style: number = SWT.NONE) {
    super(required(parent, 'parent') instanceof Widget ? (parent as Composite) : (parent as Mount).owner, style);
    this.$layer = parent instanceof Widget ? 'child' : parent.layer;
    const owner = parent instanceof Widget ? parent : parent.owner;
    const inherited = owner instanceof Control && owner.$surface.mirrored;
    this.$surface.mirrored = style & ORIENTATIONS ? (style & SWT.RIGHT_TO_LEFT) !== 0 : inherited;
    if (owner instanceof Control) this.#attach(this.$layer === 'overlay' ? owner.$shell : owner);
    if (style & SWT.BORDER) this.getStyleContext().setState('framed', true);
  }

  /** @internal */
  get $shell(): Shell {
    return this.$parentControl?.$shell ?? (this as Control as Shell);
  }

  /** The parent. A shell's is the shell that it belongs to, or null. */
  getParent(): Composite | null {
    this.checkWidget();
    return this.$parentControl as Composite | null;
  }

  /** The shell that holds the control. */
  getShell(): Shell {
    this.checkWidget();
    return this.$shell;
  }

  /** Moves the control to the bottom of another parent's children, and says whether it could. */
  setParent(parent: Composite): boolean {
    this.checkWidget();
    checkNotDisposed(required(parent, 'parent'), 'the parent');
    if (parent === this.$parentControl) return true;
    if (this.$layer !== 'child' || parent.$display !== this.$display) return false;
    if (this.$contains(parent)) fail(SWT.ERROR_INVALID_PARENT, 'a control cannot be moved into itself');
    if (parent.$shell !== this.$shell) this.$shell.$withdraw(this);
    this.#detach();
    this.#attach(parent);
    return true;
  }

  /** Puts the control just above a sibling, or with null on top of them all. */
  moveAbove(sibling: Control | null): void {
    this.#restack(sibling, 0);
  }

  /** Puts the control just beneath a sibling, or with null beneath them all. */
  moveBelow(sibling: Control | null): void {
    this.#restack(sibling, 1);
  }

  /** `SWT.LEFT_TO_RIGHT` or `SWT.RIGHT_TO_LEFT`. */
  getOrientation(): number {
    this.checkWidget();
    return this.$surface.mirrored ? SWT.RIGHT_TO_LEFT : SWT.LEFT_TO_RIGHT;
  }

  /** With `SWT.RIGHT_TO_LEFT`, x runs from the right edge in this control and those below it: in layout, drawing and events. */
  setOrientation(orientation: number): void {
    this.checkWidget();
    if (orientation !== SWT.LEFT_TO_RIGHT && orientation !== SWT.RIGHT_TO_LEFT) return;
    this.$setMirrored(orientation === SWT.RIGHT_TO_LEFT);
  }

  /** @internal */
  $setMirrored(mirrored: boolean): void {
    this.$surface.setMirrored(mirrored);
    this.metricsChanged();
    for (const control of this.$subControls()) control.$setMirrored(mirrored);
  }

  /** What the parent's layout reads, such as a `GridData`. */
  getLayoutData(): unknown {
    this.checkWidget();
    return this.#layoutData;
  }

  /** Sets what the parent's layout reads. */
  setLayoutData(data: unknown): void {
    this.checkWidget();
    this.#layoutData = data ?? null;
    this.queueResize();
  }

  /** Says that the control's size requests have changed. Automatic layouts around it run again, from the loop. */
  queueResize(): void {
    this.checkWidget();
    this.sizes.flush();
    this.#tellAncestors('if-automatic');
  }

  /** Has every layout around the control run again, from the loop. Many requests make one layout. */
  requestLayout(): void {
    this.checkWidget();
    this.sizes.flush();
    this.#tellAncestors('always');
  }

  /** The control's own flag, whatever its ancestors' are. */
  getVisible(): boolean {
    this.checkWidget();
    return this.$surface.visible;
  }

  /** Whether the control and all its ancestors are visible. */
  isVisible(): boolean {
    return this.getVisible() && (this.$parentControl?.isVisible() ?? true);
  }

  /** Shows or hides the control. A hidden control holds no pixels. */
  setVisible(visible: boolean): void {
    if (visible === this.getVisible()) return;
    if (visible) this.$send(SWT.Show);
    if (this.isDisposed()) return;
    this.$applyVisible(visible);
    if (!visible) this.$send(SWT.Hide);
  }

  /** The control's own flag, whatever its ancestors' are. */
  getEnabled(): boolean {
    this.checkWidget();
    return this.#enabled;
  }

  /** Whether the control and all its ancestors are enabled. */
  isEnabled(): boolean {
    return this.getEnabled() && (this.$parentControl?.isEnabled() ?? true);
  }

  /** A disabled control, and all within it, takes no input. */
  setEnabled(enabled: boolean): void {
    if (enabled === this.getEnabled()) return;
    this.#enabled = enabled;
    this.#showEnablement();
    if (!enabled) this.$shell.$withdraw(this);
  }

  /** Gives the keyboard focus to the control, if it is one that takes it, and says whether it did. */
  setFocus(): boolean {
    this.checkWidget();
    return this.acceptsFocus() && this.forceFocus();
  }

  /** Gives the keyboard focus to any control that is visible and enabled, and says whether it did. */
  forceFocus(): boolean {
    return this.getShell().$focus.give(this);
  }

  /** Whether keys come to this control now. */
  isFocusControl(): boolean {
    return this.getDisplay().getFocusControl() === this;
  }

  /** Does what a traversal key would, for a constant such as `SWT.TRAVERSE_TAB_NEXT`, and says whether it could. */
  traverse(traversal: number): boolean {
    return this.getShell().$keyboard.traverse(this, traversal);
  }

  /** Sends all pointer events to this control, or ends that. A pressed button does so anyway until its release. */
  setCapture(capture: boolean): void {
    this.getShell().$pointer.setCapture(this, capture);
  }

  /** The cursor that was set, or null. */
  getCursor(): Cursor | null {
    this.checkWidget();
    return this.#cursor;
  }

  /** Sets the pointer's picture over this control, and over children that have none of their own. */
  setCursor(cursor: Cursor | null): void {
    this.checkWidget();
    checkNotDisposed(cursor, 'the cursor');
    this.#cursor = cursor;
    this.$shell.$window.requestFrame();
  }

  /** The tooltip, or null. */
  getToolTipText(): string | null {
    this.checkWidget();
    return this.#toolTipText;
  }

  /** Sets what shows when the pointer rests on the control. */
  setToolTipText(text: string | null): void {
    this.checkWidget();
    this.#toolTipText = text;
    this.descriptionChanged();
  }

  /** The tooltip at a point. A control with parts, such as tabs or rows, overrides it. */
  getToolTipAt(_x: number, _y: number): ToolTipRequest | null {
    const text = this.getToolTipText();
    return text ? { text, area: this.getDrawingBounds() } : null;
  }

  /** The context menu, or null. */
  getMenu(): Menu | null {
    this.checkWidget();
    return this.#menu?.isDisposed() === false ? this.#menu : null;
  }

  /** Sets the context menu, which needs the style `SWT.POP_UP` and is disposed with the control. */
  setMenu(menu: Menu | null): void {
    this.checkWidget();
    checkNotDisposed(menu, 'the menu');
    if (menu && !(menu.getStyle() & SWT.POP_UP)) fail(SWT.ERROR_MENU_NOT_POP_UP);
    if (menu && menu.getShell() !== this.$shell) fail(SWT.ERROR_INVALID_PARENT, 'the menu belongs to another shell');
    this.#menu = menu;
  }

  /** Whether Tab stops at the control. */
  acceptsFocus(): boolean {
    return false;
  }

  /** Whether a press of the pointer gives the control the focus. */
  focusesOnClick(): boolean {
    return this.acceptsFocus();
  }

  /** Whether a traversal key leaves the control, unless a listener says otherwise. An editor keeps Tab, for one. */
  traversesOn(event: Event): boolean {
    return event.detail !== SWT.TRAVERSE_ARROW_NEXT && event.detail !== SWT.TRAVERSE_ARROW_PREVIOUS;
  }

  /** Whether F10 and Alt with a letter come to the focused control, as a terminal needs, and not to the menu bar. */
  keepsMenuKeys(): boolean {
    return false;
  }

  /** Acts on Alt and a character, given in lower case, if that is the control's mnemonic, and says whether it was. */
  activateMnemonic(_character: string): boolean {
    return false;
  }

  /** Where a context menu opens when the keyboard asks for it, such as at the caret. */
  getMenuLocation(): Point {
    return new Point(0, this.getSize().y);
  }

  /** @internal Whether `other` is this control or lies within it. */
  $contains(other: Control | null): boolean {
    return other !== null && (other === this || this.$contains(other.$parentControl));
  }

  /** @internal The children that Tab visits, in order. */
  $tabChildren(): Control[] {
    return [];
  }

  /** @internal Runs the layout, if one is due. */
  $updateLayout(): void {}

  /** @internal A child's requests changed. Returns whether this control will lay itself out because of that. */
  $childChanged(_child: Control, _relayout: Relayout): boolean {
    this.sizes.clear();
    return false;
  }

  /** @internal Drops the ancestors' cached sizes, and lays out nothing. */
  $clearSizesAbove(): void {
    this.#tellAncestors('never');
  }

  /** @internal */
  $applyVisible(visible: boolean): void {
    this.$surface.setVisible(visible);
    this.sizes.clear();
    this.#tellAncestors('if-automatic');
    if (!visible) this.$shell.$withdraw(this);
  }

  protected measure(_orientation: Orientation, _forSize: number): SizeRequest {
    return { minimum: 0, natural: DEFAULT_SIZE };
  }

  protected override release(): void {
    for (const control of this.$subControls()) control.dispose();
    this.#menu?.dispose();
    this.$shell.$withdraw(this);
    this.#detach();
    super.release();
  }

  #attach(parent: Control): void {
    const container = this.$layer === 'overlay' ? parent.$shell.$window.root : parent.$surface;
    this.$parentControl = parent;
    container.insert(this.$surface, this.$layer === 'child' ? container.children.length : 0);
    this.getStyleContext().setParent(parent.getStyleContext());
    this.#showEnablement();
    this.#tellAncestors('if-automatic');
  }

  #detach(): void {
    this.$surface.detach();
    this.descriptionChanged();
    if (!this.$parentControl?.$isGoing) this.#tellAncestors('if-automatic');
  }

  /** A layout that is not automatic stops the wave of layouts, though cached sizes are dropped all the way up. */
  #tellAncestors(relayout: Relayout): void {
    if (this.$layer !== 'child' || !this.$parentControl) return;
    const runs = this.$parentControl.$childChanged(this, relayout);
    this.$parentControl.#tellAncestors(runs ? relayout : 'never');
  }

  #restack(sibling: Control | null, offset: 0 | 1): void {
    this.checkWidget();
    checkNotDisposed(sibling, 'the sibling');
    const container = this.$surface.parent;
    if (!container || this.$layer !== 'child' || sibling === this) return;
    if (sibling && sibling.$surface.parent !== container) return;
    const others = container.children.filter((surface) => surface !== this.$surface);
    const trimCount = others.filter((surface) => surface.content.control?.$layer === 'trim').length;
    const end = offset === 0 ? trimCount : others.length;
    container.insert(this.$surface, sibling ? others.indexOf(sibling.$surface) + offset : end);
    // A field is named by the label before it.
    for (const surface of container.children) surface.refresh();
    this.#tellAncestors('if-automatic');
  }

  #showEnablement(): void {
    this.getStyleContext().setState('disabled', !this.isEnabled());
    this.descriptionChanged();
    for (const control of this.$subControls()) control.#showEnablement();
  }
}
