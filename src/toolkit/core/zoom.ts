// A host counts in the desktop's pixels, and the toolkit in logical ones. The display's zoom factor lies between them.
import type { Rect } from '../../protocol/geometry';
import type { RendererMessage, Viewport } from '../../protocol/input';
import type { MonitorInfo } from './host';

export const LEAST_ZOOM = 0.5;
export const MOST_ZOOM = 3;

/** Each of the four numbers is rounded by itself, so that a size is the same wherever it is. */
export function scaleRect({ x, y, width, height }: Rect, factor: number): Rect {
  const scaled = (length: number): number => Math.round(length * factor);
  return { x: scaled(x), y: scaled(y), width: scaled(width), height: scaled(height) };
}

export function zoomMonitor({ bounds, workArea, scale }: MonitorInfo, zoom: number): MonitorInfo {
  return { bounds: scaleRect(bounds, 1 / zoom), workArea: scaleRect(workArea, 1 / zoom), scale };
}

/** To the toolkit, zooming in is a smaller window on a denser screen. */
export function zoomViewport({ width, height, scale }: Viewport, zoom: number): Viewport {
  return { width: width / zoom, height: height / zoom, scale: scale * zoom };
}

/** A wheel's movement stays as it is, so that a notch is as many rows at any zoom. */
export function zoomPosition(message: RendererMessage, zoom: number): RendererMessage {
  return 'x' in message ? { ...message, x: message.x / zoom, y: message.y / zoom } : message;
}
