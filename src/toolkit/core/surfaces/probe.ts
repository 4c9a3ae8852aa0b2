import type { Frame } from '../../../protocol/frame';
import type { Surface } from './surface';

/** The part of a frame that comes from the surfaces. */
export type FrameContent = Pick<Frame, 'reset' | 'scale' | 'uploads' | 'operations' | 'releases'>;

/** Watches the work that one window's surfaces cause. A window without one measures nothing. */
export interface SurfaceProbe {
  /** A surface came, went, moved or was restacked. */
  geometryChanged(): void;
  /** Runs a layout, which may run others. */
  timeLayout(layout: () => void): void;
  /** Runs the drawing and describing of one surface. */
  timePaint(surface: Surface, paint: () => void): void;
  /** A frame was built, perhaps with nothing in it. */
  frameBuilt(content: FrameContent): void;
}
