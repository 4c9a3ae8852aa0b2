import { Rectangle } from '../graphics/rectangle';
import type { MonitorInfo } from './host';

/** A screen, as it was when the display was asked for it. */
export class Monitor {
  readonly #info: MonitorInfo;

  /** @internal */
  constructor(info: MonitorInfo) {
    this.#info = info;
  }

  /** The whole screen, in the display's coordinates. */
  getBounds(): Rectangle {
    return Rectangle.from(this.#info.bounds);
  }

  /** What panels and docks leave free. */
  getClientArea(): Rectangle {
    return Rectangle.from(this.#info.workArea);
  }

  /** The device scale, in per cent. */
  getZoom(): number {
    return Math.round(this.#info.scale * 100);
  }
}
