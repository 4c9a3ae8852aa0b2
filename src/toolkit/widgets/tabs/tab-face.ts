import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import { Icon } from '../../graphics/icon';
import { drawLine, measureLine } from '../../text/single-line';
import { centred, deflate, fillSharp } from '../../theme/box-painting';
import type { States, StyleContext } from '../../theme/style-context';
import { boxSize } from '../common/sizes';
import { Caption } from '../common/caption';
import type { Tab } from './tab';

/** Longer texts lose their middle, which keeps a file's extension and lets other tabs be seen. */
const WIDEST_CAPTION = 240;
const WIDEST_DETAIL = 140;

/** The states of a tab, and of its close button. */
export interface TabLook {
  readonly tab: States;
  readonly close: States;
}

/** The measures of one tab in one theme, and how it is drawn. */
export class TabFace {
  readonly width: number;
  /** Whether some of the text is left out. */
  readonly isShortened: boolean;
  readonly #folder: StyleContext;
  readonly #item: Tab;
  readonly #captionWidth: number;
  readonly #detailWidth: number;

  constructor(folder: StyleContext, item: Tab) {
    this.#folder = folder;
    this.#item = item;
    const tab = this.#node({});
    const caption = this.#caption(tab).size.x;
    const detail = measureLine(tab.part('tab-detail').style.font, item.$extras.detail);
    this.#captionWidth = Math.min(caption, WIDEST_CAPTION);
    this.#detailWidth = Math.min(detail, WIDEST_DETAIL);
    this.isShortened = caption > WIDEST_CAPTION || detail > WIDEST_DETAIL;
    const pieces = [this.#captionWidth, this.#detailWidth, this.#hasButton ? tab.part('tab-close').style.minWidth : 0];
    const content = pieces.filter(Boolean).reduce((all, piece) => all + tab.style.spacing + piece, -tab.style.spacing);
    this.width = boxSize(tab.style, 'horizontal', content);
  }

  /** Where the close button, or the dot, lies in a tab with these bounds. */
  closeBounds(bounds: Rect): Rect {
    const tab = this.#node({});
    const { minWidth, minHeight } = tab.part('tab-close').style;
    const inner = deflate(bounds, tab.style.insets);
    return centred({ ...inner, x: inner.x + inner.width - minWidth, width: minWidth }, minWidth, minHeight);
  }

  draw(cr: Context, bounds: Rect, look: TabLook): void {
    const tab = this.#node(look.tab);
    const inner = deflate(bounds, tab.style.insets);
    const { background } = this.#item.$extras;
    if (background?.isDisposed() === false) fillSharp(cr, bounds, background);
    else tab.renderBackground(cr, bounds);
    tab.renderFrame(cr, bounds);
    tab.part('tab-marker', look.tab).renderFrame(cr, deflate(bounds, tab.style.borderWidth));
    this.#caption(tab).draw(cr, { ...inner, width: this.#captionWidth }, 'start', 'middle');
    if (this.#detailWidth > 0) {
      const { color, font } = tab.part('tab-detail').style;
      const box = { ...inner, x: inner.x + this.#captionWidth + tab.style.spacing, width: this.#detailWidth };
      color.setAsSource(cr);
      drawLine(cr, font, this.#item.$extras.detail, box, { ellipsize: 'start' });
    }
    this.#drawButton(cr, tab.part('tab-close', look.close), this.closeBounds(bounds), look);
    tab.renderFocus(cr, bounds);
  }

  get #hasButton(): boolean {
    return this.#item.$extras.closable || this.#item.$extras.dirty;
  }

  #node(states: States): StyleContext {
    return this.#folder.part(this.#hasButton ? 'tab.with-button' : 'tab', states);
  }

  #caption(tab: StyleContext): Caption {
    return new Caption(tab, {
      text: this.#item.getText(),
      image: this.#item.getImage(),
      font: this.#item.$extras.font,
      color: this.#item.$extras.color,
    });
  }

  #drawButton(cr: Context, button: StyleContext, box: Rect, { tab, close }: TabLook): void {
    const { dirty, closable, hidesClose } = this.#item.$extras;
    if (dirty && !close.hover) {
      button.renderPicture(cr, box, Icon.named('circle-filled'));
    } else if (closable && !hidesClose && (tab.selected || tab.hover)) {
      button.renderBox(cr, box);
      button.renderPicture(cr, box, Icon.named('close'));
    }
  }
}
