import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import type { Control } from '../../core/control';
import type { Color } from '../../graphics/color';
import type { Font } from '../../graphics/font';
import { fixedRequest, type Orientation, type SizeRequest } from '../../layout/size-request';
import { drawLine, lineHeightOf, measureLine } from '../../text/single-line';
import type { Style } from '../../theme/style';
import { type CellDescription, CellRenderer, type RendererOptions } from '../cell-renderer';

/** A shortened text keeps about this many characters. */
const SHORTEST = 3;

/** Shows text. */
export class CellRendererText extends CellRenderer {
  /** What is shown. */
  text = '';
  /** Where a text that does not fit loses characters. With `none` it asks for its whole width, and is clipped. */
  ellipsize: 'none' | 'start' | 'middle' | 'end' = 'none';
  /** The colour, in place of the theme's. */
  foreground: Color | null = null;
  /** The font, in place of the theme's. */
  font: Font | null = null;
  /** The weight, such as 600, in place of the font's. */
  weight: number | null = null;
  /** Whether the text slants, whatever the font does. */
  italic = false;
  override xalign = 0;
  #derived: { base: Font; weight: number | null; italic: boolean; font: Font } | undefined;

  constructor(options: RendererOptions<CellRendererText> = {}) {
    super();
    Object.assign(this, options);
  }

  override render(cr: Context, widget: Control, _backgroundArea: Rect, cellArea: Rect, flags: number): void {
    const text = this.#text;
    if (text === '') return;
    const { style } = this.styleOf(widget, flags);
    const font = this.#fontIn(style);
    const box = this.contentArea(cellArea, undefined, this.yalign === 0.5 ? undefined : lineHeightOf(font));
    const align = this.xalign < 0.25 ? 'start' : this.xalign > 0.75 ? 'end' : 'center';
    (this.foreground ?? style.color).setAsSource(cr);
    drawLine(cr, font, text, box, { align, ellipsize: this.ellipsize });
  }

  override describe(): CellDescription {
    return { text: this.#text };
  }

  override getClippedText(widget: Control, cellArea: Rect): string | null {
    const font = this.#fontIn(this.styleOf(widget).style);
    return measureLine(font, this.#text) > this.contentArea(cellArea).width ? this.#text : null;
  }

  protected override measure(widget: Control, orientation: Orientation): SizeRequest {
    const font = this.#fontIn(this.styleOf(widget).style);
    if (orientation === 'vertical') return fixedRequest(lineHeightOf(font));
    const natural = measureLine(font, this.#text);
    const shortest = this.ellipsize === 'none' ? natural : SHORTEST * measureLine(font, '0');
    return { minimum: Math.min(shortest, natural), natural };
  }

  protected override staysInside(): boolean {
    return true;
  }

  /** A program without types may connect any column. */
  get #text(): string {
    return String(this.text ?? '');
  }

  #fontIn(style: Style): Font {
    const { weight, italic } = this;
    const base = this.font ?? style.font;
    if (!weight && !italic) return base;
    const last = this.#derived;
    if (last?.base === base && last.weight === weight && last.italic === italic) return last.font;
    const font = base.derive({ ...(weight && { weight }), ...(italic && { italic }) });
    this.#derived = { base, weight, italic, font };
    return font;
  }
}
