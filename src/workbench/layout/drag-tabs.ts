import {
  type Control,
  type CTabFolder,
  type CTabItem,
  DND,
  DragSource,
  DropTarget,
  type DropTargetEvent,
  type ObjectTransfer,
  Point,
  type Rect,
  type Transfer,
} from 'mullion';
import type { Side } from '../frame/editors/split-tree';

/** Lets the user drag a folder's tabs out of their strip. What is carried is each tab's data. */
export function makeTabsDraggable<Data>(
  folder: CTabFolder,
  transfer: ObjectTransfer<Data>,
  nameOf: (data: Data) => string,
): void {
  const source = new DragSource(folder, DND.DROP_MOVE);
  let dragged: Data | undefined;
  source.setTransfer(transfer);
  source.addDragListener({
    dragStart(event) {
      dragged = event.item?.getData() as Data | undefined;
      event.doit = dragged !== undefined;
      if (dragged !== undefined) event.text = nameOf(dragged);
    },
    dragSetData: (event) => (event.data = dragged),
  });
}

/** Where something would land, and the area of the target that shows so. */
export interface Landing {
  readonly highlight: Rect | null;
  accept(data: unknown): unknown;
}

/** Has a control take drops. `landingAt` gets the pointer in the control's coordinates. */
export function acceptDrops(
  control: Control,
  transfers: Transfer[],
  landingAt: (point: Point, event: DropTargetEvent) => Landing,
): void {
  const target = new DropTarget(control, DND.DROP_MOVE | DND.DROP_COPY);
  const landingOf = (event: DropTargetEvent): Landing =>
    landingAt(control.toControl(new Point(event.x, event.y)), event);
  target.setTransfer(...transfers);
  target.addDropListener({
    dragOver(event) {
      event.highlight = landingOf(event).highlight;
      event.feedback = event.zone === 'after' ? DND.FEEDBACK_INSERT_AFTER : DND.FEEDBACK_INSERT_BEFORE;
    },
    drop: (event) => landingOf(event).accept(event.data),
  });
}

/** The index that a tab dropped on a strip would get. */
export function indexInStrip(folder: CTabFolder, { item, zone }: DropTargetEvent): number {
  return item ? folder.indexOf(item as CTabItem) + Number(zone === 'after') : folder.getItemCount();
}

/** The nearest of some edges of an area, and the distance to it as a share of the area's size. */
export function nearestEdge<S extends Side>(area: Rect, { x, y }: Point, sides: readonly [S, ...S[]]): [S, number] {
  const [across, down] = [(x - area.x) / area.width, (y - area.y) / area.height];
  const distances = { left: across, right: 1 - across, top: down, bottom: 1 - down };
  const side = sides.reduce((best, each) => (distances[each] < distances[best] ? each : best));
  return [side, distances[side]];
}

/** A share of an area, along one of its edges. */
export function bandOf({ x, y, width, height }: Rect, side: Side, share: number): Rect {
  const [w, h] = [Math.round(width * share), Math.round(height * share)];
  if (side === 'left' || side === 'right') return { x: side === 'left' ? x : x + width - w, y, width: w, height };
  return { x, y: side === 'top' ? y : y + height - h, width, height: h };
}
