// The public API of `mullion`. Each folder chooses its own part.
export * from './cells/index';
export * from './core/index';
export * from './dnd/index';
export * from './custom/index';
export * from './editing/index';
export * from './graphics/index';
export * from './inspector/index';
export * from './layout/index';
export * from './models/index';
export * from './text/index';
export * from './theme/index';
export * from './views/index';
export * from './widgets/index';
export * from './widgets/menus/index';
