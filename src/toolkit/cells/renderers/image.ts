import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import type { Control } from '../../core/control';
import type { Picture } from '../../graphics/picture';
import { fixedRequest, type Orientation, type SizeRequest } from '../../layout/size-request';
import { type CellDescription, CellRenderer, type RendererOptions } from '../cell-renderer';

/** Shows an `Image` or an `Icon`. An icon takes its colour from the theme, by `styleClass`. */
export class CellRendererImage extends CellRenderer {
  /** The picture, or null for none. */
  image: Picture | null = null;
  /** Shown in place of `image` while the row is expanded. */
  imageExpanded: Picture | null = null;
  /** What assistive technology is told. Without it the picture is a decoration. */
  label = '';

  constructor(options: RendererOptions<CellRendererImage> = {}) {
    super();
    Object.assign(this, options);
  }

  override render(cr: Context, widget: Control, _backgroundArea: Rect, cellArea: Rect, flags: number): void {
    const picture = this.#picture;
    if (!picture) return;
    const { width, height } = picture.getBounds();
    this.styleOf(widget, flags).renderPicture(cr, this.contentArea(cellArea, width, height), picture);
  }

  override describe(): CellDescription | null {
    return this.label ? { text: this.label } : null;
  }

  /** It has room for either picture, so that expanding a row moves nothing. */
  protected override measure(_widget: Control, orientation: Orientation): SizeRequest {
    const sizeOf = (picture: Picture | null): number =>
      usable(picture)?.getBounds()[orientation === 'horizontal' ? 'width' : 'height'] ?? 0;
    return fixedRequest(Math.max(sizeOf(this.image), sizeOf(this.imageExpanded)));
  }

  protected override staysInside({ width, height }: Rect): boolean {
    const size = this.#picture?.getBounds();
    return !size || (size.width + 2 * this.xpad <= width && size.height + 2 * this.ypad <= height);
  }

  get #picture(): Picture | null {
    return (this.isExpanded ? usable(this.imageExpanded) : null) ?? usable(this.image);
  }
}

function usable(picture: Picture | null): Picture | null {
  return picture && !picture.isDisposed() ? picture : null;
}
