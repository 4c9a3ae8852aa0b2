import type { Viewport } from '../src/protocol/input';
import { LIMITS } from '../src/protocol/validation';

/** An element's size, as a whole number of device pixels. */
export function measureViewport(element: Element): Viewport {
  const scale = devicePixelRatio;
  const snap = (length: number): number => Math.min(Math.round(length * scale) / scale, LIMITS.windowSize);
  const { width, height } = element.getBoundingClientRect();
  return { width: snap(width), height: snap(height), scale };
}

/** Calls `changed` whenever the element's size or the device's scale may have changed, until `signal` aborts. */
export function watchViewport(element: Element, signal: AbortSignal, changed: () => void): void {
  const observer = new ResizeObserver(changed);
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());

  // No event tells of a new scale, but a query for the old one stops matching.
  const watchScale = (): void => {
    const onChange = (): void => {
      watchScale();
      changed();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, { once: true, signal });
  };
  watchScale();
}
