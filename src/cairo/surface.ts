import type { Content, SurfaceType } from './enums';
import type { Recorder } from './recorder';
import type { Box } from './replay/box';
import type { Matrix } from './replay/matrix';

/** Something to draw on, and to draw with. */
export abstract class Surface {
  /** @internal From logical pixels to the surface's own. */
  toPixels: Matrix;

  protected constructor(toPixels: Matrix) {
    this.toPixels = toPixels;
  }

  /** Which kind of surface it is. */
  abstract getType(): SurfaceType;

  /** Which channels it keeps. */
  abstract getContent(): Content;

  /** How many of the surface's pixels make a logical one, across and down. */
  getDeviceScale(): [number, number] {
    return [this.toPixels.xx, this.toPixels.yy];
  }

  /** The pixel at which the logical (0, 0) lies. */
  getDeviceOffset(): [number, number] {
    return [this.toPixels.x0, this.toPixels.y0];
  }

  /** @internal What can be drawn on, in logical pixels. */
  abstract bounds(): Box;

  /** @internal Takes what is drawn on it. Throws once the surface is finished. */
  abstract recorder(): Recorder;

  /** @internal An empty surface with the same logical space and pixel grid, which covers `box`. */
  abstract beginGroup(box: Box, content: Content): Surface;

  /** @internal Called on a group once it is drawn. */
  endGroup?(): void;

  /** @internal Called on a group that nothing can draw with any more. `current` is where drawing goes now. */
  freeGroup?(current: Surface): void;
}
