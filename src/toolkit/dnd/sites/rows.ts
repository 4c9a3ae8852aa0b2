import type { AccessiblePart } from '../../../protocol/accessibility';
import { SWT } from '../../core/swt';
import type { Widget } from '../../core/widget';
import type { TreePath } from '../../models/tree-path';
import { ItemView } from '../../views/items/item-view';
import type { TreeView } from '../../views/tree-view/tree-view';
import { LINE_WIDTH, type Site, type Spot } from './site';

/** The share of a row's height, at its top and at its bottom, that counts as between rows. */
const EDGE_SHARE = 0.25;

function itemAt(view: TreeView<unknown>, path: TreePath): Widget | null {
  return view instanceof ItemView ? (view as ItemView).$itemAt(path) : null;
}

/** What the mirror calls the row at a height, or else its first cell that has a name. */
function nameAt(parts: readonly AccessiblePart[] = [], y: number): string | undefined {
  const atHeight = parts.filter(({ bounds }) => y >= bounds.y && y < bounds.y + bounds.height);
  return atHeight.map((part) => nameAt(part.parts, y) ?? part.name).find(Boolean);
}

function spotOf(view: TreeView<unknown>, path: TreePath, y: number): Spot {
  const row = view.getRowArea(path)!;
  const share = (y - row.y) / row.height;
  // The line starts where the row's content does, which shows the level that it inserts at.
  const column = view.$state.expanderColumn;
  const start = Math.max(row.x, (column && view.getCell(path, column)?.cellArea.x) ?? row.x);
  const lineAt = (middle: number): Spot['before'] => {
    const top = Math.max(view.getClientArea().y, Math.round(middle - LINE_WIDTH / 2));
    return { x: start, y: top, width: row.x + row.width - start, height: LINE_WIDTH };
  };
  return {
    item: itemAt(view, path),
    path,
    zone: share < EDGE_SHARE ? 'before' : share >= 1 - EDGE_SHARE ? 'after' : 'on',
    on: row,
    before: lineAt(row.y),
    after: lineAt(row.y + row.height),
    expand: () => view.getRowArea(path) && !view.isRowExpanded(path) && view.$actions.toggle(path),
  };
}

export function rowSite(view: TreeView<unknown>): Site {
  let wasSelected = false;
  return {
    sourceListeners: [[SWT.MouseDown, ({ x, y }) => (wasSelected = view.selection.has(view.getPathAt(x, y) ?? [-1]))]],
    gripAt(x, y) {
      const path = view.getPathAt(x, y);
      // The key that makes a drag a copy has made the press deselect the row.
      if (path && wasSelected && !view.selection.has(path)) view.$actions.choose(path, 'toggle');
      if (!path || view.$isGoing || !view.selection.has(path)) return null;
      const count = view.selection.getCount();
      const name = nameAt(view.$surface.content.describe()?.parts, y) ?? '';
      return { item: itemAt(view, path), path, label: count > 1 ? `${name} +${count - 1}` : name };
    },
    spotAt(x, y) {
      const path = view.getPathAt(x, y);
      return path && spotOf(view, path, y);
    },
    area: () => view.getClientArea(),
  };
}
