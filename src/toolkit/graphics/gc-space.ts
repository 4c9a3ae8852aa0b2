import type { Clip } from '../../cairo/clip';
import type { Context } from '../../cairo/context';
import { FillRule, Operator } from '../../cairo/enums';
import { Region as PixelSet } from '../../cairo/region';
import { Matrix } from '../../cairo/replay/matrix';
import type { Rect } from '../../protocol/geometry';
import { fail } from '../core/errors';
import { SWT } from '../core/swt';
import { usable, withSwtErrors } from './arguments';
import { deviceScaleOf, snapRect } from './device-pixels';
import type { GCLook } from './gc-look';
import { GCSettings, type Ink } from './gc-settings';
import { isMirrored } from './mirroring';
import { Path } from './path';
import { Rectangle, type RectArguments, rectFrom } from './rectangle';
import { Region } from './region';
import type { Transform } from './transform';

/** Where a `GC` draws: its cairo context, with the transform and the clip that it adds to it. */
export abstract class GCSpace extends GCSettings {
  readonly #cr: Context;
  readonly #canDraw: boolean;
  readonly #baseMatrix: Matrix;
  readonly #baseClip: Clip;
  #transform = Matrix.IDENTITY;
  /** The region that is clipped to, for as long as it is in the present coordinates. */
  #region: PixelSet | undefined;

  protected constructor(cr: Context, look: GCLook, canDraw: boolean) {
    super(look);
    this.#cr = cr;
    this.#canDraw = canDraw;
    this.#baseMatrix = cr.getMatrix();
    this.#baseClip = cr.clipValue;
  }

  /** The cairo context that it draws with. It has the GC's transform and clip, but not its colours, font or lines. */
  getContext(): Context {
    this.checkResource();
    if (this.#canDraw) return this.#cr;
    return fail(
      SWT.ERROR_NOT_IMPLEMENTED,
      'this GC only measures: to draw on a control, call redraw() and draw in a paint listener',
    );
  }

  /** `SWT.RIGHT_TO_LEFT` in a right-to-left control, and otherwise `SWT.LEFT_TO_RIGHT`. */
  getStyle(): number {
    this.checkResource();
    return isMirrored(this.#cr) ? SWT.RIGHT_TO_LEFT : SWT.LEFT_TO_RIGHT;
  }

  /** Always true: paths, patterns, transforms and alpha need no switching on. */
  getAdvanced(): boolean {
    this.checkResource();
    return true;
  }

  /** With false, puts back the alpha, antialiasing, interpolation, patterns, clip and transform that it started with. */
  setAdvanced(advanced: boolean): void {
    this.checkResource();
    if (advanced) return;
    this.setAlpha(255);
    this.setAntialias(SWT.DEFAULT);
    this.setTextAntialias(SWT.DEFAULT);
    this.setInterpolation(SWT.DEFAULT);
    this.setForegroundPattern(null);
    this.setBackgroundPattern(null);
    this.setClipping(null);
    this.setTransform(null);
  }

  /** Transforms all later drawing, or stops that for null. The clip stays where it is. */
  setTransform(transform: Transform | null): void {
    this.checkResource();
    const matrix = transform ? usable(transform, 'transform').matrix : Matrix.IDENTITY;
    withSwtErrors(() => this.#cr.setMatrix(this.#baseMatrix.multiply(matrix)));
    this.#transform = matrix;
    this.#region = undefined;
  }

  /** Copies its transform into `transform`. */
  getTransform(transform: Transform): void {
    this.checkResource();
    usable(transform, 'transform').matrix = this.#transform;
  }

  /** Replaces the clip with a rectangle, a path or a region, or removes it for null. It never passes the damage. */
  setClipping(...shape: RectArguments | [shape: Path | Region | null]): void {
    this.checkResource();
    const cr = this.#cr;
    const [first] = shape;
    let clip = this.#baseClip;
    withSwtErrors(() =>
      cr.isolate(() => {
        if (first === null) return;
        cr.clipValue = clip;
        this.applyFillRule(cr);
        if (first instanceof Path) cr.appendPath(usable(first, 'path').outline);
        else if (first instanceof Region)
          for (const rect of usable(first, 'region').pixels.rectangles()) this.addSharpRectangle(cr, rect);
        else this.addSharpRectangle(cr, rectFrom(shape as RectArguments));
        cr.clip();
        clip = cr.clipValue;
      }),
    );
    cr.clipValue = clip;
    this.#region = first instanceof Region ? first.pixels.copy() : undefined;
  }

  /** The box around what can be drawn on. If a region is given, the clip is also copied into it. */
  getClipping(region?: Region): Rectangle {
    this.checkResource();
    const [x1, y1, x2, y2] = this.#cr.clipExtents();
    // Rounding undoes the snapping to device pixels. Without a clip of the GC's, no damaged pixel may be missed.
    const [low, high] = this.isClipped() ? [Math.round, Math.round] : [Math.floor, Math.ceil];
    const [x, y] = [low(x1 + 1e-6), low(y1 + 1e-6)];
    const bounds = new Rectangle(x, y, high(x2 - 1e-6) - x, high(y2 - 1e-6) - y);
    if (region !== undefined) usable(region, 'region').pixels = this.#region?.copy() ?? new PixelSet(bounds);
    return bounds;
  }

  /** Whether `setClipping` is in force. */
  isClipped(): boolean {
    this.checkResource();
    return this.#cr.clipValue !== this.#baseClip;
  }

  /** @internal Calls `draw` with the foreground as the context's source, under the GC's alpha and mode. */
  withForeground(draw: (cr: Context) => void): void {
    this.withInk(this.settings.foreground, draw);
  }

  /** @internal */
  protected withInk({ color, pattern }: Ink, draw: (cr: Context) => void): void {
    if (pattern) {
      return this.withAlpha((cr) => {
        cr.setSource(pattern.sourceAt(deviceScaleOf(cr)));
        draw(cr);
      });
    }
    this.#operate((cr) => {
      cr.setSourceRGBA(
        color.red / 255,
        color.green / 255,
        color.blue / 255,
        (color.alpha * this.getAlpha()) / 255 ** 2,
      );
      draw(cr);
    });
  }

  /** @internal Calls `draw`, which sets its own source, and fades the result by the GC's alpha. It is cheaper within `bounds`. */
  withAlpha(draw: (cr: Context) => void, bounds?: Rect): void {
    this.#operate((cr) => {
      if (this.getAlpha() === 255) return draw(cr);
      if (bounds) {
        cr.rectangle(bounds.x, bounds.y, bounds.width, bounds.height);
        cr.clip();
      }
      cr.pushGroup();
      draw(cr);
      cr.popGroupToSource();
      cr.paintWithAlpha(this.getAlpha() / 255);
    });
  }

  /** @internal Calls `ask` with the context, also on a GC that only measures, and leaves the context as it was. */
  protected inquire<T>(ask: (cr: Context) => T): T {
    this.checkResource();
    return withSwtErrors(() => this.#cr.isolate(() => ask(this.#cr)));
  }

  /** @internal */
  protected applyFillRule(cr: Context): void {
    cr.setFillRule(this.getFillRule() === SWT.FILL_WINDING ? FillRule.WINDING : FillRule.EVEN_ODD);
  }

  /** @internal Adds a rectangle. One of whole logical pixels covers whole device pixels, so neighbours leave no seam. */
  protected addSharpRectangle(cr: Context, rect: Rect): void {
    const whole = [rect.x, rect.y, rect.width, rect.height].every(Number.isInteger);
    const { x, y, width, height } = whole && this.#transform.isTranslation() ? snapRect(cr, rect) : rect;
    cr.rectangle(x, y, width, height);
  }

  protected override release(): void {
    this.#cr.setMatrix(this.#baseMatrix);
    this.#cr.clipValue = this.#baseClip;
  }

  #operate(draw: (cr: Context) => void): void {
    this.getContext();
    this.inquire((cr) => {
      cr.setOperator(this.getXORMode() ? Operator.DIFFERENCE : Operator.OVER);
      draw(cr);
    });
  }
}
