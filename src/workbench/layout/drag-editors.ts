import { FileTransfer, ObjectTransfer } from 'mullion';
import { stat } from 'node:fs/promises';
import { systemPath } from '../files/file-names';
import type { EditorGroup } from '../frame/editors/editor-group';
import { Page } from '../frame/editors/page';
import type { Side } from '../frame/editors/split-tree';
import type { Workbench } from '../frame/workbench';
import { acceptDrops, bandOf, indexInStrip, makeTabsDraggable, nearestEdge } from './drag-tabs';

const EDITOR_TAB = new ObjectTransfer<Page>('editor tab');
/** A drop this near to an edge of an editor, as a share of its size, splits it. */
const EDGE = 0.2;

/** A folder opens only in a window that has none, since a slip of the hand must not close every tab. */
async function openDropped(workbench: Workbench, paths: readonly string[]): Promise<void> {
  for (const path of paths) {
    const isFolder = await stat(systemPath(path)).then(
      (stats) => stats.isDirectory(),
      () => false,
    );
    if (!isFolder) await workbench.editors.open(path).catch((error) => workbench.report(error));
    else if (workbench.folder === null) await workbench.setFolder(path);
  }
}

function addToGroup(workbench: Workbench, group: EditorGroup): void {
  const { editors } = workbench;
  const { folder } = group;
  const drop = async (data: unknown, side: Side | null, index?: number): Promise<void> => {
    if (!(data instanceof Page)) {
      if (group.selected) editors.groups.show(group.selected, false);
      return openDropped(workbench, data as string[]);
    }
    if (data.isDisposed || (data.group === group && group.pages.length === 1)) return;
    editors.move(data, side ? editors.groups.split(group, side) : group, index);
    await editors.loadShown();
  };
  makeTabsDraggable(folder, EDITOR_TAB, (page) => page.title);
  acceptDrops(folder, [EDITOR_TAB, FileTransfer.getInstance()], (point, event) => {
    const area = folder.getClientArea();
    const isTab = EDITOR_TAB.isSupportedType(event.currentDataType);
    if (isTab && point.y < area.y)
      return { highlight: null, accept: (data) => drop(data, null, indexInStrip(folder, event)) };
    const [edge, distance] = nearestEdge(area, point, ['left', 'right', 'top', 'bottom']);
    const side = isTab && distance < EDGE ? edge : null;
    return { highlight: side ? bandOf(area, side, 1 / 2) : area, accept: (data) => drop(data, side) };
  });
}

/** A tab can be dragged to another group, or to an edge of one to split it. A dropped file opens. */
export function enableEditorDragging(workbench: Workbench): void {
  const { groups, emptyPage } = workbench.editors;
  for (const group of groups.all) addToGroup(workbench, group);
  groups.created.listen((group) => addToGroup(workbench, group));
  acceptDrops(emptyPage, [FileTransfer.getInstance()], () => ({
    highlight: emptyPage.getClientArea(),
    accept: (paths) => openDropped(workbench, paths as string[]),
  }));
}
