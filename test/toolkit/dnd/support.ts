import { Canvas, type Composite, type Control, DND, DragSource, DropTarget, SWT, TextTransfer } from 'mullion';
import type { DragSourceListener, DropTargetEvent, DropTargetListener, Transfer } from 'mullion';

export const TEXT = TextTransfer.getInstance();
export const ANY = DND.DROP_COPY | DND.DROP_MOVE | DND.DROP_LINK;

export function box(parent: Composite, x: number, y = 0, size = 100): Canvas {
  const canvas = new Canvas(parent, SWT.NONE);
  canvas.setBounds(x, y, size, size);
  return canvas;
}

/** A source of `data`, whose `finished` lists what each drag came to. */
export function offer(control: Control, data: unknown, listener: DragSourceListener = {}, transfer: Transfer = TEXT) {
  const source = new DragSource(control, ANY);
  const finished: number[] = [];
  source.setTransfer(transfer);
  source.addDragListener({ dragSetData: (event) => (event.data = data), dragFinished: (e) => finished.push(e.detail) });
  source.addDragListener(listener);
  return { source, finished };
}

/** A target, whose `drops` lists the events of its drops. */
export function accept(
  control: Control,
  listener: DropTargetListener = {},
  transfers: Transfer[] = [TEXT],
  style = ANY,
) {
  const target = new DropTarget(control, style);
  const drops: DropTargetEvent[] = [];
  target.setTransfer(transfers);
  target.addDropListener((event) => drops.push(event));
  target.addDropListener(listener);
  return { target, drops };
}
