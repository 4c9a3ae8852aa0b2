export { FilterModel } from './filter-model';
export { AbstractListModel } from './list-model';
export { ListStore } from './list-store';
export { type Comparers, type Sort, type SortableModel, type SortDirection, SortModel } from './sort-model';
export { AbstractTreeModel } from './tree-model';
export type { ModelChange, RangeChange, Rearrangement, TreeModel, Turn } from './tree-model';
export { comparePaths, followPath, type TreePath } from './tree-path';
export { type ChildLoader, TreeStore } from './tree-store';
export { VirtualModel } from './virtual-model';
