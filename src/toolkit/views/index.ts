export * from './combo/index';
export * from './icon-view/index';
export * from './items/index';
export * from './tree-view/index';
