import { Region } from '../../../cairo/region';
import { intersectRects, isEmptyRect, type Rect, sameRect, translateRect } from '../../../protocol/geometry';
import { toDevicePixels } from '../../graphics/device-pixels';

/** Each rectangle of damage is drawn on its own. Past this many, one drawing of their extents is cheaper. */
const MOST_DAMAGE_RECTANGLES = 8;
/** A distance this close to whole device pixels counts as whole. */
const WHOLE_PIXEL_TOLERANCE = 1e-3;

/** Where a surface lies in its window, in device pixels. */
export interface Placement {
  /** The whole surface. */
  readonly box: Rect;
  /** What its ancestors leave of it. Only this part has pixels. */
  readonly visible: Rect;
  /** The size in logical pixels. */
  readonly width: number;
  readonly height: number;
}

export interface Scroll {
  readonly area: Rect;
  readonly dx: number;
  readonly dy: number;
}

/** The visible part, from the surface's own top left. */
function viewportOf({ box, visible }: Placement): Rect {
  return translateRect(visible, -box.x, -box.y);
}

/** What the renderer holds of one surface, and which of its pixels are out of date. It counts in device pixels. */
export class Backing {
  /** The last of each operation that the renderer was sent, as JSON, so that none is sent twice. */
  readonly sent = { place: '', carets: '', describe: 'null' };
  readonly #scale: number;
  #placement: Placement;
  #mirrored: boolean;
  #damage = new Region();
  #scrolls: Scroll[] = [];

  constructor(placement: Placement, scale: number, mirrored: boolean) {
    this.#placement = placement;
    this.#scale = scale;
    this.#mirrored = mirrored;
    this.invalidate();
  }

  get placement(): Placement {
    return this.#placement;
  }

  /** The part of the surface that the canvas covers. */
  get viewport(): Rect {
    return viewportOf(this.#placement);
  }

  mirror(mirrored: boolean): void {
    this.#mirrored = mirrored;
  }

  /** Takes a new place. If the same canvas now shows another part of the surface, its pixels are scrolled. */
  moveTo(placement: Placement): void {
    const before = this.#placement;
    const [from, to] = [viewportOf(before), viewportOf(placement)];
    this.#placement = placement;
    const sameSize = (a: Rect, b: Rect): boolean => a.width === b.width && a.height === b.height;
    if (!sameSize(before.box, placement.box) || !sameSize(from, to)) return this.invalidate();
    if (sameRect(from, to)) return;
    if (this.#scrolls.length > 0) return this.invalidate();
    this.#damage.translate(to.x - from.x, to.y - from.y);
    this.#shift({ area: to, dx: from.x - to.x, dy: from.y - to.y });
  }

  /** Marks a logical rectangle, or everything, as out of date. */
  invalidate(area?: Rect): void {
    if (area) {
      if (isEmptyRect(area)) return;
      const scale = this.#scale;
      const outward = this.#convert(
        area,
        (start) => Math.floor(start * scale),
        (end) => Math.ceil(end * scale),
      );
      this.#addDamage(intersectRects(outward, this.viewport));
    } else {
      this.#scrolls = [];
      this.#damage = new Region();
      this.#addDamage(this.viewport);
    }
  }

  scroll(area: Rect, logicalX: number, logicalY: number): void {
    const [x, y] = [logicalX * this.#scale * (this.#mirrored ? -1 : 1), logicalY * this.#scale];
    const [dx, dy] = [Math.round(x), Math.round(y)];
    const isWhole = Math.abs(x - dx) + Math.abs(y - dy) < WHOLE_PIXEL_TOLERANCE;
    if (!isWhole) this.invalidate(area);
    else if (dx !== 0 || dy !== 0) this.#shift({ area: intersectRects(this.toDevice(area), this.viewport), dx, dy });
  }

  /** The device pixels nearest to a logical rectangle. */
  toDevice(area: Rect): Rect {
    const nearest = (value: number): number => toDevicePixels(value, this.#scale);
    return this.#convert(area, nearest, nearest);
  }

  /** The pending copies, and the rectangles to paint after them. */
  takeChanges(): { scrolls: Scroll[]; damage: Rect[] } {
    const tooMany = this.#damage.numRectangles() > MOST_DAMAGE_RECTANGLES;
    const changes = {
      scrolls: this.#scrolls,
      damage: tooMany ? [this.#damage.getExtents()] : [...this.#damage.rectangles()],
    };
    this.#scrolls = [];
    this.#damage = new Region();
    return changes;
  }

  /** An edge that reaches the surface's own takes that one's place, which was rounded within the whole window. */
  #convert(area: Rect, start: (value: number) => number, end: (value: number) => number): Rect {
    const { box, width, height } = this.#placement;
    const [left, top] = [start(area.x), start(area.y)];
    const right = area.x + area.width >= width ? box.width : end(area.x + area.width);
    const bottom = area.y + area.height >= height ? box.height : end(area.y + area.height);
    return { x: this.#mirrored ? box.width - right : left, y: top, width: right - left, height: bottom - top };
  }

  #addDamage(area: Rect): void {
    if (isEmptyRect(area)) return;
    this.#damage.unionRectangle(area);
    // A region costs time for each of its rectangles, and thousands of small redraws may come before one frame.
    if (this.#damage.numRectangles() > 8 * MOST_DAMAGE_RECTANGLES)
      this.#damage.unionRectangle(this.#damage.getExtents());
  }

  #shift({ area, dx, dy }: Scroll): void {
    const reusable = new Region();
    reusable.unionRectangle(area);
    reusable.subtract(this.#damage);
    reusable.translate(dx, dy);
    reusable.intersectRectangle(area);
    this.#damage.unionRectangle(area);
    this.#damage.subtract(reusable);

    const last = this.#scrolls.at(-1);
    const earlier = last && sameRect(last.area, area) ? this.#scrolls.pop() : undefined;
    if (!reusable.isEmpty()) this.#scrolls.push({ area, dx: dx + (earlier?.dx ?? 0), dy: dy + (earlier?.dy ?? 0) });
  }
}
