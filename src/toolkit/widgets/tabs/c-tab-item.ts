import { checkNotDisposed, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import type { Color } from '../../graphics/color';
import type { Font } from '../../graphics/font';
import type { CTabFolder } from './c-tab-folder';
import { Tab, type TabExtras } from './tab';

/** A tab of a `CTabFolder`, and the page that it shows. In its text `&` marks the mnemonic, and `&&` is an ampersand. */
export class CTabItem extends Tab {
  #font: Font | null = null;
  #foreground: Color | null = null;
  #detail = '';
  #showClose: boolean;
  #dirty = false;

  /** The style `SWT.CLOSE` gives it a close button. Without an index it is the last tab. */
  constructor(parent: CTabFolder, style: number = SWT.NONE, index?: number) {
    super(parent, style);
    this.#showClose = (style & SWT.CLOSE) !== 0;
    parent.$addItem(this, index);
  }

  override getParent(): CTabFolder {
    return super.getParent() as CTabFolder;
  }

  /** Whether all of the tab is in view. */
  isShowing(): boolean {
    return this.getParent().$strip.isShowing(this);
  }

  /** The font of the text. */
  getFont(): Font {
    this.checkWidget();
    return this.$extras.font ?? this.getParent().getFont();
  }

  /** Sets the font of the text. Null returns to the folder's. */
  setFont(font: Font | null): void {
    this.checkWidget();
    checkNotDisposed(font, 'the font');
    this.#font = font;
    this.changed();
  }

  /** The colour of the text. */
  getForeground(): Color {
    this.checkWidget();
    return this.#foreground ?? this.getParent().getForeground();
  }

  /** Sets the colour of the text. Null returns to the folder's. */
  setForeground(color: Color | null): void {
    this.checkWidget();
    checkNotDisposed(color, 'the colour');
    this.#foreground = color;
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
  override get $extras(): TabExtras {
    const closable = this.#showClose || (this.getParent().getStyle() & SWT.CLOSE) !== 0;
    const font = this.#font?.isDisposed() === false ? this.#font : null;
    const folder = this.getParent();
    const selected = folder.$selected === this;
    const color = this.#foreground ?? (selected ? folder.$selectionForeground : null);
    const background = selected ? folder.$selectionBackground : null;
    const hidesClose = !selected && !folder.getUnselectedCloseVisible();
    return { closable, hidesClose, dirty: this.#dirty, detail: this.#detail, font, color, background };
  }
}
