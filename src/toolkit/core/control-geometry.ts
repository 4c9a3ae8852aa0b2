import type { Rect } from '../../protocol/geometry';
import { Point } from '../graphics/point';
import { type PointArguments, pointFrom, Rectangle, type RectArguments, rectFrom } from '../graphics/rectangle';
import { ControlDrawing } from './control-drawing';
import { fail } from './errors';
import type { Monitor } from './monitor';
import { SWT } from './swt';

/** The part of `Control` that has a place: in its parent, in its window and on the display. */
export abstract class ControlGeometry extends ControlDrawing {
  /** The position and size within the parent. A shell's are on the display. */
  getBounds(): Rectangle {
    this.checkWidget();
    return Rectangle.from(this.$surface.bounds);
  }

  /** Sets the position and size, in whole logical pixels. A negative size counts as zero. */
  setBounds(...bounds: RectArguments): void {
    this.#changeBounds(rectFrom(bounds), true);
  }

  /** The top left corner. */
  getLocation(): Point {
    const { x, y } = this.getBounds();
    return new Point(x, y);
  }

  /** Moves the control. */
  setLocation(...location: PointArguments): void {
    const { x, y } = pointFrom(location);
    this.#changeBounds({ ...this.getBounds(), x, y }, true);
  }

  /** The width in `x` and the height in `y`. */
  getSize(): Point {
    const { width, height } = this.getBounds();
    return new Point(width, height);
  }

  /** Resizes the control. */
  setSize(...size: PointArguments): void {
    const { x: width, y: height } = pointFrom(size);
    this.#changeBounds({ ...this.getBounds(), width, height }, false);
  }

  /** Gives the control its preferred size. */
  pack(changed = true): void {
    this.setSize(this.computeSize(SWT.DEFAULT, SWT.DEFAULT, changed));
  }

  /** Converts a point in the control to the display's coordinates. */
  toDisplay(...point: PointArguments): Point {
    const { x, y } = pointFrom(point);
    const [origin, inWindow] = [this.getShell().getLocation(), this.$surface.toWindow(x, y)];
    return new Point(origin.x + inWindow.x, origin.y + inWindow.y);
  }

  /** Converts a point on the display to the control's coordinates. */
  toControl(...point: PointArguments): Point {
    const { x, y } = pointFrom(point);
    const origin = this.getShell().getLocation();
    const inControl = this.$surface.fromWindow(x - origin.x, y - origin.y);
    return new Point(inControl.x, inControl.y);
  }

  /** The device pixels to a logical pixel, where the control is now. */
  getDeviceScale(): number {
    return this.getShell().$window.scale;
  }

  /** The screen that shows most of the control's shell, or the primary one if none shows any of it. */
  getMonitor(): Monitor {
    const bounds = this.getShell().getBounds();
    const shown = (monitor: Monitor): number => {
      const { width, height } = monitor.getBounds().intersection(bounds);
      return width * height;
    };
    return this.$display.getMonitors().reduce((best, each) => (shown(each) > shown(best) ? each : best));
  }

  /** @internal */
  $applyBounds(bounds: Rect, _positioned: boolean): void {
    this.$surface.setBounds(bounds);
  }

  /** @internal Sends `SWT.Move` and `SWT.Resize`, as far as the bounds differ from `before`. */
  $announceBounds(before: Rect): void {
    const after = this.getBounds();
    if (after.x !== before.x || after.y !== before.y) this.$send(SWT.Move);
    if (!this.isDisposed() && (after.width !== before.width || after.height !== before.height)) this.$resized();
  }

  /** @internal */
  $resized(): void {
    this.$send(SWT.Resize);
  }

  #changeBounds({ x, y, width, height }: Rect, positioned: boolean): void {
    const before = this.getBounds();
    if (!Number.isFinite(x + y + width + height))
      fail(SWT.ERROR_INVALID_ARGUMENT, `bounds of ${x}, ${y}, ${width}, ${height}`);
    const whole = (size: number): number => Math.max(0, Math.trunc(size));
    this.$applyBounds(
      { x: Math.trunc(x) || 0, y: Math.trunc(y) || 0, width: whole(width), height: whole(height) },
      positioned,
    );
    this.$announceBounds(before);
  }
}
