export * from './tree-view/index';
