import type { Control } from '../../core/control';
import { checkNotDisposed, required } from '../../core/errors';
import { Item } from '../../core/item';
import { SWT } from '../../core/swt';
import type { Font } from '../../graphics/font';
import { Rectangle } from '../../graphics/rectangle';
import { checkChild, stillChild } from '../common/item-list';
import type { CTabFolder } from './c-tab-folder';

/** A tab of a `CTabFolder`, and the page that it shows. In its text `&` marks the mnemonic, and `&&` is an ampersand. */
export class CTabItem extends Item {
  readonly #parent: CTabFolder;
  #control: Control | null = null;
  #toolTipText: string | null = null;
  #font: Font | null = null;
  #detail = '';
  #showClose: boolean;
  #dirty = false;

  /** The style `SWT.CLOSE` gives it a close button. Without an index it is the last tab. */
  constructor(parent: CTabFolder, style: number = SWT.NONE, index?: number) {
    super(parent, style);
    this.#parent = parent;
    this.#showClose = (style & SWT.CLOSE) !== 0;
    parent.addItem(this, index);
  }

  /** The folder. */
  getParent(): CTabFolder {
    this.checkWidget();
    return this.#parent;
  }

  /** The tab's place in the folder. It lies outside the strip while it is scrolled out of view. */
  getBounds(): Rectangle {
    return Rectangle.from(this.getParent().strip.boundsOf(this));
  }

  /** Whether all of the tab is in view. */
  isShowing(): boolean {
    return this.getParent().strip.isShowing(this);
  }

  /** The page, or null. */
  getControl(): Control | null {
    return stillChild(this.#control, this.getParent());
  }

  /** Sets the page, which must be a child of the folder. It outlives the tab, and several tabs may share it. */
  setControl(control: Control | null): void {
    checkChild(control, this.getParent());
    this.#control = control;
    this.#parent.pageChanged(this);
  }

  /** The tooltip, or null. */
  getToolTipText(): string | null {
    this.checkWidget();
    return this.#toolTipText;
  }

  /** Sets the tooltip. Without one, a tab whose text is shortened shows all of it. */
  setToolTipText(text: string | null): void {
    this.checkWidget();
    this.#toolTipText = text;
  }

  /** The font of the text. */
  getFont(): Font {
    this.checkWidget();
    return this.ownFont ?? this.#parent.getFont();
  }

  /** Sets the font of the text. Null returns to the folder's. */
  setFont(font: Font | null): void {
    this.checkWidget();
    checkNotDisposed(font, 'the font');
    this.#font = font;
    this.changed();
  }

  /** The tab's own flag. In a folder with `SWT.CLOSE` it has a close button anyway. */
  getShowClose(): boolean {
    this.checkWidget();
    return this.#showClose;
  }

  /** Gives the tab a close button, or takes it away. */
  setShowClose(close: boolean): void {
    this.checkWidget();
    this.#showClose = close;
    this.changed();
  }

  /** Whether the tab is marked as having unsaved changes. */
  getDirty(): boolean {
    this.checkWidget();
    return this.#dirty;
  }

  /** Marks unsaved changes with a dot, which turns into the close button under the pointer. */
  setDirty(dirty: boolean): void {
    if (dirty === this.getDirty()) return;
    this.#dirty = dirty;
    this.changed();
  }

  /** The text after the name. */
  getDetail(): string {
    this.checkWidget();
    return this.#detail;
  }

  /** Sets a muted, plain text after the name, such as the folder that tells two files of one name apart. */
  setDetail(detail: string): void {
    if (this.getDetail() === required(detail, 'detail')) return;
    this.#detail = detail;
    this.changed();
  }

  /** @internal */
  get hasCloseButton(): boolean {
    return this.#showClose || (this.#parent.getStyle() & SWT.CLOSE) !== 0;
  }

  /** @internal The font that takes the place of the theme's, or null. */
  get ownFont(): Font | null {
    return this.#font?.isDisposed() === false ? this.#font : null;
  }

  protected changed(): void {
    this.#parent.itemChanged(this);
  }

  protected override release(): void {
    this.#parent.removeItem(this);
    super.release();
  }
}
