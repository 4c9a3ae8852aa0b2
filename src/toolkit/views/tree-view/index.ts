export type { RowRange } from './path-set';
export type { TreeCell } from './row-cells';
export { RowEvent } from './row-event';
export type { TreeSelection } from './tree-selection';
export { type RowEventType, TreeView } from './tree-view';
export { type ColumnSettings, type ColumnSignals, TreeViewColumn } from './tree-view-column';
export type { CellNavigation, GridLines, TreeViewSettings } from './view-state';
export type { RowAlignment } from './viewport';
