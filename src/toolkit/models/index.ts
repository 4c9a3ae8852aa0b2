export { AbstractTreeModel } from './tree-model';
export type { ModelChange, RangeChange, Rearrangement, TreeModel } from './tree-model';
export { comparePaths, followPath, type TreePath } from './tree-path';
