export { AbstractTreeModel } from './tree-model';
export type { ModelChange, RangeChange, Rearrangement, TreeModel } from './tree-model';
export { comparePaths, type TreePath } from './tree-path';
