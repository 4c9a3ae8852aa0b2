import {
  type AccessibleNode,
  type Adjustment,
  type Composite,
  type KeyEvent,
  type Orientation,
  Point,
  type Rect,
  Scrollable,
  SWT,
} from 'mullion';
import { Context, Extend, Filter, Format, ImageSurface } from 'mullion/cairo';
import { Signal } from '../frame/signal';
import { clamp } from '../paging/rows';
import type { DecodedPicture } from './picture';

/** A factor, or as large as fits without being enlarged. */
export type Zoom = number | 'fit';

/** The factors that zooming in and out goes through. */
const ZOOMS = [0.01, 0.02, 0.05, 0.1, 0.15, 0.25, 0.33, 0.5, 0.67, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 32] as const;
const MARGIN = 16;
const SQUARE = 8;
const KEY_STEP = 48;
/** Turning the wheel by this many pixels doubles the size. */
const WHEEL_DOUBLING = 300;

/** Shows a picture on a chequered ground, in the middle, and zooms and pans it. */
export class ImageView extends Scrollable {
  /** The zoom, or the factor that fits, is another. */
  readonly changed = new Signal();
  #picture: DecodedPicture | null = null;
  #zoom: Zoom = 'fit';
  #grip: Point | null = null;
  #chequer: { key: string; surface: ImageSurface } | undefined;

  constructor(parent: Composite) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    this.scrollsByPixels = true;
    this.getStyleContext().setName('image-view');
    this.setOrientation(SWT.LEFT_TO_RIGHT);
    this.addListener(SWT.MouseVerticalWheel, (event) => {
      if (!(event.stateMask & (SWT.MOD1 | SWT.CTRL))) return;
      event.doit = false;
      this.setZoom(this.factor * 2 ** (-event.delta / WHEEL_DOUBLING), event);
    });
    this.addDefaultAction(SWT.KeyDown, (event) => this.#press(event));
    this.addDefaultAction(SWT.MouseDoubleClick, (event) => this.setZoom(this.#zoom === 'fit' ? 1 : 'fit', event));
    this.addDefaultAction(SWT.MouseDown, ({ x, y }) => (this.#grip = new Point(x, y)));
    this.addDefaultAction(SWT.MouseMove, ({ x, y, stateMask }) => {
      if (!this.#grip || !(stateMask & SWT.BUTTON1)) return;
      this.#pan(this.#grip.x - x, this.#grip.y - y);
      this.#grip = new Point(x, y);
    });
    this.addDisposeListener(() => this.#chequer?.surface.finish());
  }

  /** As the user chose it. */
  get zoom(): Zoom {
    return this.#zoom;
  }

  /** The logical pixels that each of the picture's takes. */
  get factor(): number {
    const { width, height } = this.getClientArea();
    const size = this.#picture?.size;
    if (this.#zoom !== 'fit' || !size) return this.#zoom === 'fit' ? 1 : this.#zoom;
    return Math.min(1, Math.max(1, width - 2 * MARGIN) / size.width, Math.max(1, height - 2 * MARGIN) / size.height);
  }

  /** Shows another picture, or none, at the same zoom and place. */
  setPicture(picture: DecodedPicture | null): void {
    this.#picture = picture;
    picture?.sharpened.listen(() => this.redraw());
    this.updateScrollRange();
    this.descriptionChanged();
  }

  /** Zooms around a point of the control, which by default is its middle. */
  setZoom(zoom: Zoom, around?: { x: number; y: number }): void {
    const area = this.getClientArea();
    const { x, y } = around ?? { x: area.width / 2, y: area.height / 2 };
    const before = this.#bounds();
    this.#zoom = zoom === 'fit' ? zoom : clamp(zoom, Math.min(...ZOOMS), Math.max(...ZOOMS));
    this.updateScrollRange();
    const after = this.#bounds();
    const growth = after.width / before.width || 1;
    this.#pan(after.x + (x - before.x) * growth - x, after.y + (y - before.y) * growth - y);
  }

  /** Goes to the next factor up or down. */
  stepZoom(direction: 1 | -1): void {
    const { factor } = this;
    const beyond = ZOOMS.filter((each) => direction * (each / factor - 1) > 0.01);
    this.setZoom(beyond.at(direction > 0 ? 0 : -1) ?? factor);
  }

  override acceptsFocus(): boolean {
    return true;
  }

  protected override draw(cr: Context): void {
    const picture = this.#picture;
    if (!picture) return;
    const [{ x, y, width, height }, area, { factor }] = [this.#bounds(), this.getClientArea(), this];
    const density = factor * this.getDeviceScale();
    const [right, bottom] = [Math.min(width, area.width - x), Math.min(height, area.height - y)];
    picture.show(density, Math.max(0, -x) / factor, Math.max(0, -y) / factor, right / factor, bottom / factor);
    cr.isolate(() => {
      cr.rectangle(x, y, width, height);
      cr.clip();
      cr.translate(x, y);
      cr.scale(factor, factor);
      picture.draw(cr, density, () => cr.isolate(() => this.#drawGround(cr, SQUARE / factor)));
    });
  }

  protected override describe(): AccessibleNode {
    const size = this.#picture?.size;
    return { role: 'img', ...(size && { description: `${size.width} by ${size.height} pixels` }) };
  }

  protected override updateScrollRange(): void {
    // This also runs from the constructors of the base classes.
    if (!(#zoom in this)) return;
    const [area, { width, height }] = [this.getClientArea(), this.#bounds()];
    const configure = (orientation: Orientation, extent: number, pageSize: number): void =>
      this.#adjustment(orientation)?.configure({
        upper: Math.floor(extent + 2 * MARGIN),
        pageSize,
        stepIncrement: KEY_STEP,
      });
    configure('horizontal', width, area.width);
    configure('vertical', height, area.height);
    this.redraw();
    this.changed.emit();
  }

  #adjustment(orientation: Orientation): Adjustment | undefined {
    return (orientation === 'vertical' ? this.getVerticalBar() : this.getHorizontalBar())?.getAdjustment();
  }

  /** Where the picture is in the control. */
  #bounds(): Rect {
    const [area, { factor }, scale] = [this.getClientArea(), this, this.getDeviceScale()];
    const [width, height] = [(this.#picture?.size.width ?? 0) * factor, (this.#picture?.size.height ?? 0) * factor];
    const start = (orientation: Orientation, spare: number): number =>
      Math.round(Math.max(MARGIN, spare / 2) * scale) / scale - this.getScrollOffset(orientation);
    return { x: start('horizontal', area.width - width), y: start('vertical', area.height - height), width, height };
  }

  #pan(dx: number, dy: number): void {
    const [across, down] = [this.#adjustment('horizontal'), this.#adjustment('vertical')];
    if (across) across.value += dx;
    if (down) down.value += dy;
  }

  #press({ keyCode }: KeyEvent): void {
    const along = (forward: number, back: number): number => Number(keyCode === forward) - Number(keyCode === back);
    const pages = along(SWT.PAGE_DOWN, SWT.PAGE_UP) * this.getClientArea().height;
    this.#pan(
      along(SWT.ARROW_RIGHT, SWT.ARROW_LEFT) * KEY_STEP,
      along(SWT.ARROW_DOWN, SWT.ARROW_UP) * KEY_STEP + pages,
    );
  }

  #drawGround(cr: Context, square: number): void {
    const { background, color } = this.getStyleContext().part('image-ground').style;
    const key = background.toHex() + color.toHex();
    if (this.#chequer?.key !== key) {
      this.#chequer?.surface.finish();
      this.#chequer = { key, surface: new ImageSurface(Format.ARGB32, 2, 2) };
      const tile = new Context(this.#chequer.surface);
      background.setAsSource(tile);
      tile.paint();
      color.setAsSource(tile);
      for (const corner of [0, 1]) tile.rectangle(corner, corner, 1, 1);
      tile.fill();
    }
    cr.scale(square, square);
    cr.setSourceSurface(this.#chequer.surface, 0, 0);
    cr.getSource().setExtend(Extend.REPEAT);
    cr.getSource().setFilter(Filter.NEAREST);
    cr.paint();
  }
}
