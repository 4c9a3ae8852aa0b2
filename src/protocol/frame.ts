import type { AccessibleNode } from './accessibility';
import type { DisplayList, ImageUpload } from './display-list';
import type { Rect } from './geometry';

/** The id of the window itself: the parent of the outermost surfaces. It has no canvas. */
export const WINDOW_SURFACE = 0;

/**
 * Creates, moves or resizes a surface's canvas. A parent is placed before its children.
 * A change of size empties the canvas, and the same frame paints it again.
 */
export interface PlaceOperation {
  readonly op: 'place';
  readonly id: number;
  readonly parent: number;
  /** The control's visible part, in whole device pixels, relative to the parent's canvas. Never empty. */
  readonly bounds: Rect;
  /** Where the control's own (0, 0) lies on the canvas, in whole device pixels: negative when it is clipped. */
  readonly originX: number;
  readonly originY: number;
}

/** Lists all the placed children of a surface. The first is on top, and each later one is beneath it. */
export interface StackOperation {
  readonly op: 'stack';
  readonly id: number;
  readonly children: readonly number[];
}

/** Frees a surface and all its descendants. Their ids may be placed again later. */
export interface RemoveOperation {
  readonly op: 'remove';
  readonly id: number;
}

/** Moves the pixels inside `area` by whole device pixels. Nothing outside `area` changes. */
export interface ScrollOperation {
  readonly op: 'scroll';
  readonly id: number;
  /** In device pixels, on the canvas. */
  readonly area: Rect;
  readonly dx: number;
  readonly dy: number;
}

/** Clears `area`, then replays `list` within it, scaled by the frame's scale and moved to the surface's origin. */
export interface PaintOperation {
  readonly op: 'paint';
  readonly id: number;
  /** In device pixels, on the canvas. */
  readonly area: Rect;
  readonly list: DisplayList;
}

/** Shows text carets above a surface. The renderer blinks them, so that a waiting editor costs no frames. */
export interface CaretsOperation {
  readonly op: 'carets';
  readonly id: number;
  /** In device pixels, on the canvas. */
  readonly areas: readonly Rect[];
  /** A CSS colour. */
  readonly color: string;
}

/** Replaces what the accessibility mirror says about a surface's control. */
export interface DescribeOperation {
  readonly op: 'describe';
  readonly id: number;
  readonly node: AccessibleNode | null;
}

export type SurfaceOperation =
  | PlaceOperation
  | StackOperation
  | RemoveOperation
  | ScrollOperation
  | PaintOperation
  | CaretsOperation
  | DescribeOperation;

/** A CSS cursor keyword, or a PNG with its hot spot. */
export type CursorShape = string | { readonly png: Uint8Array; readonly hotX: number; readonly hotY: number };

/** Everything that changed in one window. The next frame is built once this one is acknowledged. */
export interface Frame {
  readonly number: number;
  /** The renderer first drops all its surfaces and images. */
  readonly reset: boolean;
  /** Device pixels to a logical pixel. It changes only with a reset. */
  readonly scale: number;
  /** Applied before the operations. */
  readonly uploads: readonly ImageUpload[];
  readonly operations: readonly SurfaceOperation[];
  /** Images to free after the operations. */
  readonly releases: readonly number[];
  /** The surface whose control has the keyboard focus, or `WINDOW_SURFACE`. It need not be placed. */
  readonly focus: number;
  /** Present when it changed. */
  readonly cursor?: CursorShape;
}
