import { Canvas, type Composite, type Event, type Rect, SWT, type Widget } from 'mullion';
import type { Frame } from '../../../src/protocol/frame';

/** A list that grows by what `pick` makes of each event of one type on any of the widgets. */
export function record<T>(widgets: readonly Widget[], type: number, pick: (event: Event) => T): T[] {
  const seen: T[] = [];
  for (const widget of widgets) widget.addListener(type, (event) => seen.push(pick(event)));
  return seen;
}

/** The areas that these frames painted, each on its own surface. */
export function paintedAreas(frames: readonly Frame[]): Rect[] {
  return frames.flatMap(({ operations }) => operations.flatMap((each) => (each.op === 'paint' ? [each.area] : [])));
}

/** A control that takes the focus, as an editor does. */
export function focusable(parent: Composite): Canvas {
  const canvas = new Canvas(parent, SWT.NONE);
  canvas.addListener(SWT.KeyDown, () => {});
  canvas.addTraverseListener((event) => (event.doit = true));
  return canvas;
}
