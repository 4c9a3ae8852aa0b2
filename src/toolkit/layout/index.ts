export { Layout } from './layout';
export type { Insets, Orientation, SizeRequest, SizeRequestMode } from './size-request';
