import { ObjectTransfer } from 'mullion';
import { DOCKS, type View } from '../frame/views/view';
import type { Workbench } from '../frame/workbench';
import { acceptDrops, bandOf, indexInStrip, makeTabsDraggable, nearestEdge } from './drag-tabs';

const VIEW_TAB = new ObjectTransfer<View>('view tab');

/** A view's tab can be dragged into a dock, or over the editors towards an edge, which also serves for a hidden dock. */
export function enableViewDragging({ views }: Workbench): void {
  for (const dock of Object.values(views.docks)) {
    const { folder } = dock;
    makeTabsDraggable(folder, VIEW_TAB, (view) => view.name);
    acceptDrops(folder, [VIEW_TAB], (_, event) => ({
      highlight: event.item ? null : folder.getClientArea(),
      accept: (view) => views.move(view as View, dock.name, dock.views[indexInStrip(folder, event)]),
    }));
  }
  acceptDrops(views.middle, [VIEW_TAB], (point) => {
    const area = views.middle.getClientArea();
    const [side] = nearestEdge(area, point, DOCKS);
    return { highlight: bandOf(area, side, 1 / 3), accept: (view) => views.move(view as View, side) };
  });
}
