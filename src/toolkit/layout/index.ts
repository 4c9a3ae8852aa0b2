export type { Alignment } from './axis';
export { BoxData } from './box-data';
export { BoxLayout, type BoxOptions } from './box-layout';
export { distributeNaturalAllocation } from './distribute';
export { FillLayout } from './fill-layout';
export { Layout } from './layout';
export type { Insets, Orientation, SizeRequest, SizeRequestMode } from './size-request';
export { StackLayout } from './stack-layout';
