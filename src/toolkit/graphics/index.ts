export { Color } from './color';
export { Cursor } from './cursor';
export { Font } from './font';
export { Icon, type IconName } from './icon';
export type { Picture } from './picture';
export { Point } from './point';
export { Rectangle } from './rectangle';
export { Resource } from './resource';
