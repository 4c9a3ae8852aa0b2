import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import type { Control } from '../../core/control';
import { fixedRequest, opposite, type Orientation, type SizeRequest } from '../../layout/size-request';
import { drawLine, lineHeightOf, measureLine } from '../../text/single-line';
import { fillSharp } from '../../theme/box-painting';
import type { Style } from '../../theme/style';
import { type CellDescription, CellRenderer, type RendererOptions } from '../cell-renderer';
import { extentOf, sliceOf } from '../rect-axis';

/** The bar would like to be this many times as long as it must be. */
const NATURAL_STRETCH = 3;

/** Shows a bar that is filled to a percentage, with a label after it. `styleClass` colours the bar. */
export class CellRendererProgress extends CellRenderer {
  /** From 0 to 100. */
  value = 0;
  /** The label. With null it is the percentage, and with an empty string there is none. */
  text: string | null = null;
  /** A horizontal bar fills from the start, and a vertical one from the top. */
  orientation: Orientation = 'horizontal';
  /** Whether the bar fills from the other end. */
  inverted = false;

  constructor(options: RendererOptions<CellRendererProgress> = {}) {
    super();
    Object.assign(this, options);
  }

  override render(cr: Context, widget: Control, _backgroundArea: Rect, cellArea: Rect, flags: number): void {
    const { orientation } = this;
    const content = this.contentArea(cellArea);
    const trough = this.styleOf(widget, flags, 'cell-trough');
    const { minHeight: thickness, radius } = trough.style;
    const [start, length] = extentOf(content, orientation);
    const [side, breadth] = extentOf(content, opposite(orientation));
    const barLength = Math.max(0, length - this.#labelSize(widget, orientation));
    const edge = side + Math.floor((breadth - thickness) / 2);
    const track = sliceOf(content, opposite(orientation), edge, edge + thickness);
    trough.renderBox(cr, sliceOf(track, orientation, start, start + barLength));

    const filled = (barLength * this.#percent) / 100;
    const from = this.inverted ? start + barLength - filled : start;
    fillSharp(cr, sliceOf(track, orientation, from, from + filled), trough.style.color, radius);

    const { color, font } = this.#labelStyle(widget, flags);
    color.setAsSource(cr);
    const label = sliceOf(content, orientation, start + barLength, start + length);
    drawLine(cr, font, this.#label, label, { align: orientation === 'horizontal' ? 'end' : 'center' });
  }

  override describe(): CellDescription {
    return { text: this.#label || this.#percentText, range: { value: this.#percent, minimum: 0, maximum: 100 } };
  }

  protected override measure(widget: Control, orientation: Orientation): SizeRequest {
    const { minWidth: shortest, minHeight: thickness } = this.styleOf(widget, 0, 'cell-trough').style;
    const label = this.#labelSize(widget, orientation);
    if (orientation !== this.orientation) return fixedRequest(Math.max(thickness, label));
    return { minimum: shortest + label, natural: NATURAL_STRETCH * shortest + label };
  }

  get #percent(): number {
    return Math.max(0, Math.min(100, Number(this.value) || 0));
  }

  get #percentText(): string {
    return `${Math.floor(this.#percent)}%`;
  }

  get #label(): string {
    return this.text ?? this.#percentText;
  }

  #labelStyle(widget: Control, flags = 0): Style {
    return this.styleOf(widget, flags, 'cell-progress-label').style;
  }

  /** Percentages all get the room of the widest, so that the bars of different rows are equally long. */
  #labelSize(widget: Control, orientation: Orientation): number {
    if (this.#label === '') return 0;
    const { font, spacing } = this.#labelStyle(widget);
    const size = orientation === 'horizontal' ? measureLine(font, this.text ?? '100%') : lineHeightOf(font);
    return size + (orientation === this.orientation ? spacing : 0);
  }
}
