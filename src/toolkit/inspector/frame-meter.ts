import { encodeFrame } from '../../protocol/encoding';
import { type SurfaceOperation, WINDOW_SURFACE } from '../../protocol/frame';
import type { Rect } from '../../protocol/geometry';
import type { FrameContent, SurfaceProbe } from '../core/surfaces/probe';
import type { Surface } from '../core/surfaces/surface';

/** What one frame of an inspected window took. */
export interface FrameCost {
  /** In milliseconds, since the frame before. */
  readonly layout: number;
  /** In milliseconds: drawing and describing, in the main process. */
  readonly paint: number;
  /** The surfaces whose pixels changed. */
  readonly surfaces: readonly Surface[];
  /** What was drawn, in the window's logical pixels. */
  readonly damage: readonly Rect[];
  readonly bytes: number;
}

export interface MeterListener {
  /** Something may differ in the window's controls. */
  changed(): void;
  measured(cost: FrameCost): void;
}

/** Measures the frames of one window, leaving out all that the inspector draws there. */
export class FrameMeter implements SurfaceProbe {
  readonly #ownSurface: Surface;
  readonly #listener: MeterListener;
  readonly #visited = new Map<number, Surface>();
  #layout = 0;
  #paint = 0;
  #isTiming = false;

  constructor(ownSurface: Surface, listener: MeterListener) {
    this.#ownSurface = ownSurface;
    this.#listener = listener;
  }

  geometryChanged(): void {
    this.#listener.changed();
  }

  timeLayout(layout: () => void): void {
    const spent = this.#time(layout);
    this.#layout += spent;
    this.#listener.changed();
  }

  timePaint(surface: Surface, paint: () => void): void {
    if (surface === this.#ownSurface) return paint();
    this.#visited.set(surface.id, surface);
    this.#paint += this.#time(paint);
  }

  frameBuilt(content: FrameContent): void {
    // The window's own stack changes only along with a surface that is placed or removed.
    const operations = content.operations.filter(({ id }) => id !== this.#ownSurface.id && id !== WINDOW_SURFACE);
    if (operations.length > 0) {
      const drawn = operations.filter(({ op }) => op === 'paint' || op === 'scroll');
      this.#listener.measured({
        layout: this.#layout,
        paint: this.#paint,
        surfaces: [...new Set(drawn.flatMap(({ id }) => this.#visited.get(id) ?? []))],
        damage: drawn.flatMap((operation) => this.#damageOf(operation, content.scale)),
        bytes: encodeFrame({ ...content, operations, number: 0, focus: WINDOW_SURFACE }).length,
      });
    }
    this.#layout = this.#paint = 0;
    this.#visited.clear();
  }

  /** Work within other timed work counts as nothing, since it is in that one's time. */
  #time(work: () => void): number {
    const [start, isNested] = [performance.now(), this.#isTiming];
    this.#isTiming = true;
    try {
      work();
    } finally {
      this.#isTiming = isNested;
    }
    return isNested ? 0 : performance.now() - start;
  }

  #damageOf(operation: SurfaceOperation, scale: number): Rect[] {
    const canvas = this.#visited.get(operation.id)?.backing?.placement.visible;
    if (operation.op !== 'paint' || !canvas) return [];
    const { x, y, width, height } = operation.area;
    return [{ x: (canvas.x + x) / scale, y: (canvas.y + y) / scale, width: width / scale, height: height / scale }];
  }
}
