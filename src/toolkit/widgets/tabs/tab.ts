import type { Control } from '../../core/control';
import { Item } from '../../core/item';
import { SWT } from '../../core/swt';
import type { Color } from '../../graphics/color';
import type { Font } from '../../graphics/font';
import { Rectangle } from '../../graphics/rectangle';
import { checkChild, stillChild } from '../common/item-list';
import type { TabbedComposite } from './tabbed-composite';

/** What a tab may show besides its image and its text. */
export interface TabExtras {
  readonly closable: boolean;
  readonly dirty: boolean;
  readonly detail: string;
  /** In place of the theme's. */
  readonly font: Font | null;
  /** The close button keeps its room, but neither shows nor takes a click. */
  readonly hidesClose?: boolean;
  readonly color?: Color | null;
  readonly background?: Color | null;
}

const NO_EXTRAS: TabExtras = { closable: false, dirty: false, detail: '', font: null };

/** A tab of either kind of folder, and the page that it shows. A subclass adds it to the folder once it is complete. */
export abstract class Tab extends Item {
  readonly #parent: TabbedComposite;
  #control: Control | null = null;
  #toolTipText: string | null = null;

  constructor(parent: TabbedComposite, style: number) {
    super(parent, style);
    this.#parent = parent;
  }

  /** The folder. */
  getParent(): TabbedComposite {
    this.checkWidget();
    return this.#parent;
  }

  /** The tab's place in the folder. It lies outside the strip while it is scrolled out of view. */
  getBounds(): Rectangle {
    return Rectangle.from(this.getParent().$strip.boundsOf(this));
  }

  /** The page, or null. */
  getControl(): Control | null {
    return stillChild(this.#control, this.getParent());
  }

  /** Sets the page, which must be a child of the folder. It outlives the tab, and several tabs may share it. */
  setControl(control: Control | null): void {
    checkChild(control, this.getParent());
    this.#control = control;
    this.#parent.$pageChanged(this);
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

  /** @internal */
  get $extras(): TabExtras {
    return NO_EXTRAS;
  }

  /** @internal Asks the folder's close listeners, and then disposes of the tab. */
  $close(): void {
    if (this.#parent.$send(SWT.Close, { item: this }).doit) this.dispose();
  }

  protected changed(): void {
    this.#parent.$itemChanged(this);
  }

  protected override release(): void {
    this.#parent.$removeItem(this);
    super.release();
  }
}
