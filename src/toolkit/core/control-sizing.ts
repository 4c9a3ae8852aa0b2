import { Point } from '../graphics/point';
import {
  ANY_SIZE,
  fixedRequest,
  type Orientation,
  type SizeRequest,
  type SizeRequestMode,
} from '../layout/size-request';
import { ControlEvents } from './control-events';
import { askSize, SizeCache } from './size-cache';

const REQUEST_METHODS = [
  'getPreferredWidth',
  'getPreferredHeight',
  'getPreferredHeightForWidth',
  'getPreferredWidthForHeight',
] as const;

/**
 * The part of `Control` that says how large it wants to be. A subclass overrides one of three things, and the other
 * two follow: SWT's `computeSize`, GTK's four `getPreferred` methods, or `measure`, which serves both axes at once.
 */
export abstract class ControlSizing extends ControlEvents {
  /** The answers of the methods below, cached. Layouts ask here. */
  readonly sizes: SizeCache = new SizeCache(this);
  readonly #expand: Record<Orientation, boolean | null> = { horizontal: null, vertical: null };
  /** Set while an overriding `computeSize` calls the inherited one, whose answer must not come from the override. */
  #inBaseComputeSize = false;

  /** Which dimension depends on the other. */
  getRequestMode(): SizeRequestMode {
    this.checkWidget();
    if (this.#overrides('getPreferredHeightForWidth') || this.#overrides('computeSize')) return 'height-for-width';
    return this.#overrides('getPreferredWidthForHeight') ? 'width-for-height' : this.measuringMode();
  }

  /** The width, before a height is chosen. */
  getPreferredWidth(): SizeRequest {
    const trades = this.#overrides('getPreferredWidthForHeight') && this.sizes.mode() === 'width-for-height';
    return trades
      ? this.getPreferredWidthForHeight(this.getPreferredHeight().minimum)
      : this.#answer('horizontal', ANY_SIZE);
  }

  /** The height, before a width is chosen. A control that wraps gives the height for its minimum width. */
  getPreferredHeight(): SizeRequest {
    const trades = this.#overrides('getPreferredHeightForWidth') && this.sizes.mode() === 'height-for-width';
    return trades
      ? this.getPreferredHeightForWidth(this.getPreferredWidth().minimum)
      : this.#answer('vertical', ANY_SIZE);
  }

  /** The height, once the width is known. */
  getPreferredHeightForWidth(width: number): SizeRequest {
    const trades =
      this.sizes.mode() === 'height-for-width' && this.#knowsTrade('getPreferredHeight', 'getPreferredHeightForWidth');
    return trades ? this.#answer('vertical', width) : this.getPreferredHeight();
  }

  /** The width, once the height is known. */
  getPreferredWidthForHeight(height: number): SizeRequest {
    const trades =
      this.sizes.mode() === 'width-for-height' && this.#knowsTrade('getPreferredWidth', 'getPreferredWidthForHeight');
    return trades ? this.#answer('horizontal', height) : this.getPreferredWidth();
  }

  /** The natural size. A hint other than `SWT.DEFAULT` fixes that dimension, and `changed` drops cached sizes first. */
  computeSize(wHint: number, hHint: number, changed = true): Point {
    this.checkWidget();
    if (changed) this.flushSizes();
    const outer = this.#inBaseComputeSize;
    this.#inBaseComputeSize = true;
    try {
      const own = REQUEST_METHODS.some((method) => this.#overrides(method))
        ? null
        : this.sizeForHints(wHint, hHint, changed);
      return own ?? this.#naturalSize(wHint, hHint);
    } finally {
      this.#inBaseComputeSize = outer;
    }
  }

  /** Says whether the control takes spare width in a `BoxLayout`. With null, it does if one of its children does. */
  setHExpand(expand: boolean | null): void {
    this.#setExpand('horizontal', expand);
  }

  /** Says whether the control takes spare height in a `BoxLayout`. With null, it does if one of its children does. */
  setVExpand(expand: boolean | null): void {
    this.#setExpand('vertical', expand);
  }

  /** What `setHExpand` set, or false. */
  getHExpand(): boolean {
    this.checkWidget();
    return this.#expand.horizontal ?? false;
  }

  /** What `setVExpand` set, or false. */
  getVExpand(): boolean {
    this.checkWidget();
    return this.#expand.vertical ?? false;
  }

  /** Whether the control takes spare room along an axis, by its own flag or by a child's. A hidden one never does. */
  computeExpand(orientation: Orientation): boolean {
    return this.getVisible() && (this.#expand[orientation] ?? this.childrenExpand(orientation));
  }

  abstract getVisible(): boolean;

  /** Says that the control's size requests have changed. Automatic layouts around it run again, from the loop. */
  abstract queueResize(): void;

  /** The request along one axis. `forSize` is the size along the other, or `SWT.DEFAULT`. */
  protected abstract measure(orientation: Orientation, forSize: number): SizeRequest;

  /** The request mode of `measure`. */
  protected measuringMode(): SizeRequestMode {
    return 'constant-size';
  }

  /** The answer to `computeSize`, for a control that has a better one than its size requests give. */
  protected sizeForHints(_wHint: number, _hHint: number, _changed: boolean): Point | null {
    return null;
  }

  /** Whether a child takes spare room along an axis. */
  protected childrenExpand(_orientation: Orientation): boolean {
    return false;
  }

  /** @internal Drops cached sizes, here and below. */
  flushSizes(): void {
    this.sizes.clear();
  }

  #setExpand(orientation: Orientation, expand: boolean | null): void {
    this.checkWidget();
    this.#expand[orientation] = expand;
    this.queueResize();
  }

  #overrides(method: (typeof REQUEST_METHODS)[number] | 'computeSize'): boolean {
    return this[method] !== ControlSizing.prototype[method];
  }

  /** A subclass that states a size outright, and not how it trades, means it for every size along the other axis. */
  #knowsTrade(plain: (typeof REQUEST_METHODS)[number], trading: (typeof REQUEST_METHODS)[number]): boolean {
    return !this.#overrides(plain) || this.#overrides(trading);
  }

  #answer(orientation: Orientation, forSize: number): SizeRequest {
    this.checkWidget();
    if (this.#inBaseComputeSize || !this.#overrides('computeSize')) return this.measure(orientation, forSize);
    const horizontal = orientation === 'horizontal';
    return fixedRequest(
      horizontal ? this.sizes.preferred(ANY_SIZE, forSize).x : this.sizes.preferred(forSize, ANY_SIZE).y,
    );
  }

  #naturalSize(wHint: number, hHint: number): Point {
    const natural = (orientation: Orientation, hint: number, forSize: number): number => {
      if (hint >= 0) return hint;
      const request = askSize(this, orientation, forSize);
      return Math.ceil(Math.max(request.minimum, request.natural));
    };
    if (this.sizes.mode() === 'width-for-height') {
      const height = natural('vertical', hHint, ANY_SIZE);
      return new Point(natural('horizontal', wHint, height), height);
    }
    const width = natural('horizontal', wHint, ANY_SIZE);
    return new Point(width, natural('vertical', hHint, width));
  }
}
