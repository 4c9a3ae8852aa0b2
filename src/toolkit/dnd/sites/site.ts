import type { Rect } from '../../../protocol/geometry';
import type { EventHandler } from '../../core/event';
import type { Widget } from '../../core/widget';
import type { TreePath } from '../../models/tree-path';
import type { DropZone } from '../events';

/** The thickness of the line that shows where something would be inserted. */
export const LINE_WIDTH = 2;

interface Part {
  readonly item?: Widget | null;
  readonly path?: TreePath;
}

/** What a press takes hold of. */
export interface Grip extends Part {
  /** Follows the pointer, unless the program gives a text or an image. */
  readonly label?: string;
  /** Whether the control still has a use of its own for the pointer at a point. */
  staysAt?(x: number, y: number): boolean;
}

/** What a drag is over, and the area that each kind of feedback marks. */
export interface Spot extends Part {
  readonly zone?: DropZone;
  readonly on?: Rect;
  readonly before?: Rect;
  readonly after?: Rect;
  /** Whether `on` is a place between characters. */
  readonly isCaret?: boolean;
  expand?(): void;
  beforeDrop?(): void;
}

/** What drag and drop knows about the inside of one kind of control. Points are in the control. */
export interface Site {
  /** What a drag source must hear of its control. */
  readonly sourceListeners?: [type: number, listener: EventHandler][];
  /** Null where there is nothing to drag. */
  gripAt(x: number, y: number): Grip | null;
  spotAt(x: number, y: number): Spot | null;
  /** Where the parts show. */
  area?(): Rect;
  /** For a control that does not simply follow its scroll bars. */
  scrollBy?(dx: number, dy: number): void;
}
