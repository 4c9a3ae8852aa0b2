import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import type { Color } from '../../graphics/color';
import type { Font } from '../../graphics/font';
import type { Picture } from '../../graphics/picture';
import { Point } from '../../graphics/point';
import { parseMnemonic } from '../../text/mnemonic';
import { drawLine, lineHeightOf, measureLine } from '../../text/single-line';
import type { StyleContext } from '../../theme/style-context';

/** Where a caption lies in a box that is wider than it. */
type CaptionAlignment = 'start' | 'center';

/** What a caption shows. */
export interface CaptionContent {
  /** With its mnemonic marks. */
  readonly text: string;
  readonly image: Picture | null;
  /** Whether the text goes beneath the image, rather than after it. */
  readonly stacked?: boolean;
  /** In place of the theme's. */
  readonly font?: Font | null;
  /** Of the text, in place of the theme's unless that is disabled. */
  readonly color?: Color | null;
}

/** An item's image and its line of text, either of which may be missing, measured in the style of a theme node. */
export class Caption {
  /** The size at which nothing is shortened. */
  readonly size: Point;
  readonly #context: StyleContext;
  readonly #font: Font;
  readonly #color: Color;
  readonly #label: ReturnType<typeof parseMnemonic>;
  readonly #image: Picture | null;
  readonly #imageSize: Pick<Rect, 'width' | 'height'>;
  readonly #gap: number;
  readonly #stacked: boolean;

  constructor(context: StyleContext, { text, image, stacked = false, font, color }: CaptionContent) {
    this.#context = context;
    this.#font = font ?? context.style.font;
    this.#color = color && !color.isDisposed() && !context.hasState('disabled') ? color : context.style.color;
    this.#label = parseMnemonic(text);
    this.#image = image && !image.isDisposed() ? image : null;
    this.#imageSize = this.#image?.getBounds() ?? { width: 0, height: 0 };
    this.#gap = this.#image && text ? context.style.spacing : 0;
    this.#stacked = stacked;
    const { width, height } = this.#imageSize;
    const textWidth = measureLine(this.#font, this.#label.text);
    const textHeight = text ? lineHeightOf(this.#font) : 0;
    this.size = stacked
      ? new Point(Math.max(width, textWidth), height + this.#gap + textHeight)
      : new Point(width + this.#gap + textWidth, Math.max(height, textHeight));
  }

  /** Draws it within `box`. Text that does not fit loses its end, or its middle. */
  draw(cr: Context, box: Rect, alignment: CaptionAlignment, ellipsize: 'middle' | 'end' = 'end'): void {
    const [imageBox, textBox] = this.#stacked ? this.#stack(box) : this.#line(box, alignment);
    if (this.#image) this.#context.renderPicture(cr, imageBox, this.#image);
    if (this.#label.text === '' || textBox.width <= 0) return;
    this.#color.setAsSource(cr);
    drawLine(cr, this.#font, this.#label.text, textBox, {
      align: this.#stacked ? 'center' : 'start',
      ellipsize,
      mnemonicIndex: this.#label.index >= 0 && this.#context.showsMnemonic() ? this.#label.index : -1,
    });
  }

  #line({ x, y, width, height }: Rect, alignment: CaptionAlignment): [image: Rect, text: Rect] {
    const start = alignment === 'start' ? x : x + Math.floor(Math.max(0, width - this.size.x) / 2);
    const textStart = start + this.#imageSize.width + this.#gap;
    return [
      { x: start, y, width: this.#imageSize.width, height },
      { x: textStart, y, width: x + width - textStart, height },
    ];
  }

  #stack({ x, y, width, height }: Rect): [image: Rect, text: Rect] {
    const top = y + Math.floor((height - this.size.y) / 2);
    const above = this.#imageSize.height + this.#gap;
    return [
      { x, y: top, width, height: this.#imageSize.height },
      { x, y: top + above, width, height: this.size.y - above },
    ];
  }
}
